/** @file Undo and Back act on what the user sees. */
import { STAND_5, linkTo, openMill, projectJson, stored, storedStands } from "./support/mill.js";
import { expect, test } from "./support/wizard.js";

const FLAWED = "Stand\tPower [kW]\tRatio\nA\t600\t27\nB\t700\t2O";
const names = async (page) => (await storedStands(page)).map((stand) => stand.name);

test("undo on another step goes to the field, and names it @phone", async ({ wizard, page }) => {
  await wizard.openExample();
  await wizard.enter({ "Motor power": "750" });
  await wizard.goTo("geometry");
  await page.keyboard.press("Control+z");
  await expect(wizard.field("Motor power")).toHaveValue("600");
  await expect(page.getByText("Undone: Motor power in Stand 5")).toBeInViewport();
  await wizard.button("Redo this").click();
  await expect(wizard.field("Motor power")).toHaveValue("750");
});

test.describe("undo and Back", () => {
  test("in the import, undo takes back a correction or typed text, and never the project's stands", async ({ wizard, page }) => {
    await openMill(wizard, "import", projectJson([]));
    const paste = page.locator("#list-cells");
    await paste.fill("Stand\tPower [kW]\nEarlier\t500");
    await wizard.button("Import 1 stand").click();
    await page.getByRole("link", { name: "Import a stand list" }).click();
    await paste.pressSequentially("x");
    await page.keyboard.press("Control+z");
    await expect(paste).toHaveValue("");

    await paste.fill(FLAWED);
    const cell = page.getByRole("textbox", { name: /^C3:/ });
    await cell.selectText();
    await cell.pressSequentially("9");
    await page.keyboard.press("Control+z");
    await expect(cell).toHaveValue("2O");
    await cell.fill("20");
    await cell.press("Enter");
    await expect(wizard.button("Import 2 stands")).toBeVisible();
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Control+z");
    await expect(cell).toHaveValue("2O");
    await wizard.button("Import 1 stand").click();
    await expect.poll(() => names(page)).toEqual(["Earlier", "A"]);
  });

  test("in the grid's Value box, undo takes back only that box's text", async ({ wizard, page }) => {
    await openMill(wizard);
    await page.locator("#cell-1-motorPowerKw").click();
    await page.keyboard.type("610");
    await page.locator("#set-field").selectOption("gearRatio");
    await page.locator("#set-value").pressSequentially("5");
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Control+z");
    await expect(page.locator("#set-value")).toHaveValue("");
    expect((await storedStands(page))[0].motorPowerKw).toBe("610");
  });

  for (const [source, fragment] of [["link", linkTo({ ...STAND_5, size: "28", material: "C" })], ["code", "#/code/A2AB1C2802300"]]) {
    for (const reloads of [false, true]) {
      test(`Back to a ${source} shows the stand as it was edited${reloads ? ", after reloads" : ""}`, async ({ wizard, page }) => {
        await wizard.open(fragment);
        await wizard.goTo("drive");
        if (reloads) await page.reload();
        await wizard.enter({ "Motor power": "2200" });
        if (reloads) await page.reload();
        if (source === "link") await expect(wizard.verdict).toHaveText("Fails");
        const verdict = await wizard.verdict.textContent();
        await page.goBack();
        await wizard.expectStep("review");
        await expect(wizard.step).toContainText(/2.?200\skW/);
        await expect(wizard.verdict).toHaveText(verdict);
        expect(await stored(page)).toHaveLength(1);
      });
    }
  }

  test("one's own share link opens as a copy", async ({ wizard, page }) => {
    await wizard.openExample();
    await wizard.enter({ "Motor power": "610" });
    await wizard.goTo("share");
    await page.locator("a.address").click();
    await wizard.expectStep("review");
    await wizard.goTo("drive");
    await wizard.enter({ "Motor power": "999" });
    expect((await storedStands(page)).map((stand) => stand.motorPowerKw).sort()).toEqual(["610", "999"]);
  });

  test("only what was worked on is saved, and it is listed with its date", async ({ wizard, page }) => {
    await page.clock.setFixedTime(new Date(2027, 2, 4, 9, 30));
    await wizard.open();
    for (let length = 2300; length < 2310; length++) {
      await wizard.pasteCode(`A2AB1C280${length}`);
      await expect(wizard.code).toHaveText(`A2AB1C280${length}`);
      await page.locator(".brand").click();
    }
    expect(await stored(page)).toEqual([]);
    await page.goBack();
    await wizard.goTo("drive");
    await wizard.enter({ "Motor power": "600" });
    await page.locator(".brand").click();
    await expect(wizard.saved).toHaveText([/2309.*2027-03-04 09:30/]);
  });
});
