/** @file The whole design, as the wizard recommends it. */
import { expect, STAND_5, test } from "./support/wizard.js";

test("a thick neck arrives at roll head B, and the wizard says why", async ({ wizard, page }) => {
  await wizard.openExample("geometry");
  await expect(wizard.code).toHaveText("A2AB1C2802300");
  await wizard.enter({ "Roll neck diameter": "255" });
  await expect(wizard.code).toHaveText("B2AB1C2802300");
  await expect(wizard.verdict).toHaveText("Passes");

  await wizard.goTo("arrangement");
  const guidance = page.locator(".guidance");
  await expect(guidance).toContainText("Roll head B, because the Ø255 neck needs its bore.");
  await wizard.choose("rollHead", "A");
  await expect(wizard.verdict).toHaveText("Fails");
  await expect(guidance).toContainText("B2AB1C2802300 would work");
  await wizard.button("Recommend the arrangement too").click();
  await expect(wizard.code).toHaveText("B2AB1C2802300");
});

test("roll shifting arrives at a sliding design", async ({ wizard }) => {
  await wizard.openExample("geometry");
  await wizard.openFolds();
  await wizard.enter({ "Roll shifting": "150" });
  await expect(wizard.code).toHaveText("D2CB1B2402300");
  await expect(wizard.verdict).toHaveText("Passes");
});

test("a torque alone, with no motor, arrives at a code", async ({ wizard }) => {
  await wizard.openEmpty();
  await wizard.field("Mill type").selectOption("oneWayHot");
  await wizard.openFolds();
  await wizard.enter({ "Rolling torque": "170", "Spindle max speed": "60" });
  await wizard.goTo("geometry");
  await wizard.enter(STAND_5.geometry);
  await expect(wizard.code).toHaveText("A2AB1C2802300");
  await expect(wizard.verdict).toHaveText("Passes");
});

test("megawatts typed as kilowatts are doubted, and one press mends them @phone", async ({ wizard, page }) => {
  await wizard.openExample();
  await wizard.enter({ "Motor power": "0.6" });
  await expect(wizard.verdict).toHaveText("Maker must confirm");
  await wizard.openPanel();
  const doubt = page.locator('.alert[data-check="shaftEnds"]:visible');
  await expect(doubt).toContainText("a unit or a digit is probably wrong");
  await doubt.getByRole("button").click();
  await expect(wizard.field("Motor power")).toHaveValue("600");
  await expect(wizard.verdict).toHaveText("Passes");
});

test("millSpindle.recommend gives the wizard's design first", async ({ wizard, page }) => {
  await wizard.openApi();
  const stand = {
    millType: "oneWayHot", motorPowerKw: 300, motorCount: 2, motorBaseRpm: 896, motorMaxRpm: 1600, gearRatio: 27,
    loadAngleDeg: 1.5, minRollDiameterMm: 385, pinionCentresMm: 430, rollNeckDiameterMm: 255, pinionShaftDiameterMm: 220,
  };
  const recommend = (given) => page.evaluate((input) => window.millSpindle.recommend(input), given);
  const designs = await recommend({ ...stand, dbseMm: 2300 });
  expect(designs[0]).toEqual({ code: "B2AB1C2802300", verdict: "pass" });
  expect(designs).toHaveLength(20);
  await expect(recommend(stand)).rejects.toThrow("dbseMm");
});
