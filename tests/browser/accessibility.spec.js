import { testTour } from "./support/accessibility.js";
import { STAND_5 as STORED, openMill, projectJson } from "./support/mill.js";
import { expect, STAND_5, STAND_5_CODE, STEPS, test } from "./support/wizard.js";

/** Inspects every screen, with errors, a failure and the folds' fields on show. */
async function tour(wizard, inspect) {
  await wizard.open();
  await inspect("first visit");
  await wizard.button("Open stand 5").click();
  await wizard.goTo("size");
  await wizard.cell(32, "C").click();
  await wizard.goTo("geometry");
  await wizard.enter({ "Roll neck across flats": "165/170" });
  await expect(wizard.errors).toBeVisible();
  await expect(wizard.verdict).toHaveText("Fails");
  for (const step of STEPS) {
    await wizard.goTo(step);
    await wizard.openFolds();
    await wizard.page.evaluate(() => scrollTo(0, 0));
    await inspect(step);
  }
  await wizard.goTo("arrangement");
  await wizard.openPicker("rollHead");
  await inspect("picker");
  await wizard.goTo("bores");
  await wizard.openPanel();
  await inspect("panel");
  await wizard.goTo("review");
  await wizard.page.locator(".outcome .fix").first().click();
  await wizard.page.locator("#tools").click();
  await inspect("a change, and the menu");
  await wizard.open("#/code/A2FB1C4602300");
  await expect(wizard.button("Check")).toBeVisible();
  await inspect("a bare code");
  await wizard.open("#/elsewhere");
  await wizard.pasteCode("AZ");
  await expect(wizard.errors).toBeVisible();
  await inspect("start");
}

async function projectTour(wizard, inspect) {
  for (const path of ["overview", "1/compare", "1/enquiry", "1/share"]) {
    await openMill(wizard, path);
    await wizard.page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
    await inspect(path);
  }
  for (const path of ["1/size", "1/enquiry"]) {
    await openMill(wizard, path, projectJson([{ ...STORED, loadAngleDeg: "" }]));
    await expect(wizard.page.locator("#provisional")).toBeVisible();
    await inspect(`${path}, provisional`);
  }
}

testTour("the wizard", tour);
testTour("a project's pages", projectTour);

test("the wizard can be finished by keyboard alone @phone", async ({ page, wizard }) => {
  const press = async (target, key) => {
    await wizard.tabTo(target);
    await page.keyboard.press(key);
  };
  const enter = async (texts) => {
    for (const [label, text] of Object.entries(texts)) {
      await wizard.tabTo(wizard.field(label));
      await page.keyboard.type(text);
    }
  };
  const next = async () => {
    await press(page.getByRole("link", { name: /^Next:/ }), "Enter");
    await expect(page.locator("#heading")).toBeFocused();
  };
  const pick = async (picker) => {
    await press(page.locator(`[data-opens="${picker}"]`), "Enter");
    await expect(page.locator("#picker")).toBeFocused();
    await press(page.locator(`input[name="${picker}"]:checked`), "ArrowRight");
  };

  await wizard.open();
  await press(wizard.button("Size a gear spindle"), "Enter");
  await enter({ "Mill type": "One-way h", ...STAND_5.drive });
  await next();
  await enter(STAND_5.geometry);
  await next();
  await pick("shaft");
  await next();
  await pick("pinionBore");
  await next();
  await expect(wizard.code).toHaveText(STAND_5_CODE);
  await press(wizard.cell(28, "C"), "ArrowDown");
  await expect(wizard.cell(29, "C")).toBeFocused();
  await page.keyboard.press("Enter");
  await next();
  await wizard.expectStep("review");
  await expect(wizard.code).toHaveText(/^A.BB2C2902300$/);
  await expect(wizard.verdict).toHaveText("Passes");
});
