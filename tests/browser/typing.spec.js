import { expect, STAND_5_CODE, test } from "./support/wizard.js";

test("a half-typed value shows no error until it is left, and leaves no pass standing", async ({ wizard }) => {
  await wizard.openExample();
  await expect(wizard.verdict).toHaveText("Passes");
  await wizard.type("Gear ratio", "27:");
  await expect(wizard.verdict).toHaveText("Incomplete");
  await expect(wizard.errors).toHaveCount(0);
  await wizard.field("Gear ratio").blur();
  await expect(wizard.remarks("Gear ratio")).toContainText("Gear ratio: “27:” is not a ratio");
  await expect(wizard.field("Gear ratio")).toHaveAttribute("aria-invalid", "true");
  await wizard.type("Gear ratio", "1/27");
  await expect(wizard.verdict).toHaveText("Passes");
  await expect(wizard.errors).toHaveCount(0);
});

test("numbers are read as people type them, and never rewritten", async ({ wizard }) => {
  await wizard.openExample();
  for (const text of ["0,6 MW", "600 kW", " 600.0"]) {
    await wizard.enter({ "Motor power": text, "Motor max speed": "1 600" });
    await expect(wizard.step.locator(".figures")).toContainText(/103\.(6|59)\skNm/);
    await expect(wizard.field("Motor power")).toHaveValue(text);
  }
  await wizard.goTo("geometry");
  await wizard.enter({ "Min roll diameter": "15.2 in", "Load angle": "1,5", "Distance between shaft ends": "2'300" });
  await expect(wizard.remarks("Min roll diameter")).toContainText(/386(\.1|\.08)?\smm/);
  await expect(wizard.remarks("Load angle")).toContainText(/1°30['′]/);
  await expect(wizard.code).toHaveText(STAND_5_CODE);
  await wizard.goTo("drive");
  await expect(wizard.field("Motor max speed")).toHaveValue("1 600");
});

test("typing in the middle of a value keeps the caret there", async ({ page, wizard }) => {
  await wizard.openExample();
  await wizard.type("Motor power", "60");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("12");
  await expect(wizard.field("Motor power")).toHaveValue("6120");
});

test("a number that could be either is asked about", async ({ wizard }) => {
  await wizard.openEmpty();
  await wizard.enter({ "Motor power": "7,500" });
  await expect(wizard.remarks("Motor power")).toContainText("Which is it?");
  await wizard.remarks("Motor power").getByRole("button", { name: /^7\D?500\skW/ }).filter({ hasNotText: "7.5" }).click();
  await expect(wizard.field("Motor power")).toHaveValue(/^7500\b/);
  await expect(wizard.errors).toHaveCount(0);
});

test("a tap on Next lands, though leaving the field brings up an error @layout", async ({ page, wizard }) => {
  await wizard.openExample();
  await wizard.type("Gear ratio", "a ratio that is not known yet");
  await page.getByRole("link", { name: "Next: Geometry" }).click({ delay: 100 });
  await wizard.expectStep("geometry");
});

test("markup in a stand's name stays text", async ({ page, wizard }) => {
  await wizard.openExample();
  await wizard.enter({ "Stand name": "<b>x</b>" });
  await wizard.goTo("review");
  await expect(wizard.step).toContainText("<b>x</b>");
  await expect(page.locator("#app b")).toHaveCount(0);
  await wizard.open();
  await expect(wizard.saved).toContainText("<b>x</b>");
  await expect(page.locator("#app b")).toHaveCount(0);
});
