import { expect, STAND_5, STAND_5_CODE, test } from "./support/wizard.js";

test("stand 5, typed key by key, arrives at size 28 in material C @layout", async ({ wizard }) => {
  await wizard.openEmpty();
  await expect(wizard.verdict).toHaveText("Incomplete");
  await wizard.field("Mill type").selectOption("One-way hot");
  await wizard.enter(STAND_5.drive);
  await expect(wizard.step.locator(".figures")).toContainText(/103\.(6|59)\skNm.*352(\.22?)?\skNm.*59\.(3|26)\srpm/);
  await wizard.goTo("geometry");
  await wizard.enter(STAND_5.geometry);
  await expect(wizard.code).toHaveText(STAND_5_CODE);
  await expect(wizard.verdict).toHaveText("Passes");
  await wizard.goTo("size");
  await expect(wizard.step).toContainText("Recommended: size 28 in material C");
  // 103.6 of 107.3 kNm, and flats of 165 mm in a bore for 168.
  await expect(wizard.step).toContainText(/The recommended size uses 97\s% of the torque allowed, and its tightest fit leaves 3\smm/);
  await expect(wizard.cell(27, "C")).toHaveAccessibleName(/Fails/);
});

test("size 32 fails the roll diameter, and the offered fix mends it @layout", async ({ wizard }) => {
  await wizard.openExample("size");
  await wizard.cell(32, "C").click();
  await expect(wizard.verdict).toHaveText("Fails");
  await expect(wizard.failure("rollDiameter")).toContainText("Head Ø390 does not clear the Ø385 roll.");
  await wizard.failure("rollDiameter").getByRole("button", { name: "Use size 31" }).click();
  await expect(wizard.code).toHaveText(/C3102300$/);
  await expect(wizard.verdict).toHaveText("Passes");
  await expect(wizard.failure("rollDiameter")).toHaveCount(0);
});

test("no pick moves the map's cells, for either product and where nothing fits @layout", async ({ wizard, page }) => {
  const pickEnds = async () => {
    const cells = page.locator(".cell");
    const places = () => cells.evaluateAll((all) => all.map((cell) => [cell.id, Math.round(cell.getBoundingClientRect().top + scrollY)]));
    await expect(page.locator(".map")).toHaveAttribute("aria-busy", "false");
    const before = await places();
    for (const cell of [cells.last(), cells.first()]) {
      await cell.click();
      await expect(cell).toHaveAttribute("aria-pressed", "true");
      expect(await places()).toEqual(before);
    }
  };
  await wizard.openExample("size");
  await pickEnds();
  await wizard.openFolds();
  await wizard.enter({ "Min roll diameter": "300" });
  await pickEnds();
  await wizard.open();
  await wizard.button("Open Example II, a universal shaft").click();
  await wizard.goTo("shaftSize");
  await pickEnds();
});

test("a picked size stays put until one tap returns to the recommendation", async ({ wizard }) => {
  await wizard.openExample("size");
  await wizard.cell(28, "C").click();
  await wizard.openFolds();
  await wizard.enter({ "Load angle": "2°06'" });
  await expect(wizard.failure("fatigueTorque")).toContainText(/80\.(9|88)\skNm/);
  await expect(wizard.code).toHaveText(STAND_5_CODE);
  await wizard.button("Return to the recommendation").click();
  await expect(wizard.verdict).toHaveText("Passes");
  await expect(wizard.code).not.toHaveText(STAND_5_CODE);
  await wizard.enter({ "Load angle": "1.5" });
  await expect(wizard.code).toHaveText(STAND_5_CODE);
});

test("where nothing fits, the map says what would have to give", async ({ wizard }) => {
  await wizard.openExample("size");
  await wizard.openFolds();
  await wizard.enter({ "Min roll diameter": "300" });
  await expect(wizard.step).toContainText("No size of this arrangement fits.");
  await expect(wizard.step).toContainText("would work with a roll larger than");
  await expect(wizard.step.locator(".cell.pass")).toHaveCount(0);
});

test("cards set their segments of the code", async ({ wizard }) => {
  await wizard.openExample("arrangement");
  await wizard.choose("arrangement", "E/A/F");
  await expect(wizard.code).toHaveText(/^E.AF/);
  await wizard.choose("shaft", "B");
  await wizard.goTo("bores");
  await wizard.choose("rollBore", "3");
  await wizard.choose("pinionBore", "7");
  await expect(wizard.code).toHaveText(/^E3BF7/);
});

test("a card that will not work says why, can be chosen, and offers a fix", async ({ wizard }) => {
  await wizard.openExample("arrangement");
  await wizard.openPicker("rollHead");
  await expect(wizard.card("rollHead", "J")).toContainText("pinion end only");
  await wizard.choose("rollHead", "J");
  await expect(wizard.code).toHaveText(/^J/);
  await expect(wizard.verdict).toHaveText("Fails");
  await wizard.failure("headEnd").getByRole("button").click();
  await expect(wizard.code).not.toHaveText(/^[JKL]/);
  await expect(wizard.verdict).not.toHaveText("Fails");
});

test("a segment of the code leads to its step @layout", async ({ page, wizard }) => {
  await wizard.openExample();
  await wizard.openPanel();
  await expect(page.getByRole("img", { name: /Side view of the spindle/ })).toBeVisible();
  await page.locator('[data-segment="rollBore"]').click();
  await wizard.expectStep("bores");
});

test("cells below the window follow a keystroke too @layout", async ({ wizard }) => {
  await wizard.openExample("size");
  await wizard.openFolds();
  await wizard.showAllSizes();
  await expect(wizard.cell(80, "E")).toHaveAttribute("aria-label", /Roll diameter/);
  // Td = 1727 kNm, and size 80 carries 2030 / 2.75 = 738 kNm in material E.
  await wizard.type("Motor power", "10000");
  await expect(wizard.cell(80, "E")).toHaveAttribute("aria-label", /Fatigue torque/);
});
