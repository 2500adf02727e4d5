/** @file The stand model and the suited design, in the built site. `tests/engine` has each rule's own cases. */
import { readFileSync } from "node:fs";
import { apiReady } from "./support/fixtures.js";
import { expect, test } from "./support/wizard.js";

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), "utf8"));
const typed = (figures) => Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, value === true ? "yes" : `${value}`]));
const link = (version, figures) => `#/stand/${version}/${Buffer.from(JSON.stringify(typed(figures))).toString("base64url")}`;
const ORDINARY = fixture("ordinary-stands");

test("no stand with an implied figure passes, and the ordinary ones get designs", async ({ wizard, page }) => {
  await wizard.openApi();
  const cases = fixture("implied-figures").filter((one) => one.code);
  const verdicts = await page.evaluate((all) => all.map(({ code, input }) => window.millSpindle.check(code, input).verdict), cases);
  expect(verdicts).toHaveLength(19);
  expect(verdicts).not.toContain("pass");

  const best = await page.evaluate((all) => all.map(({ stand, duty }) => [window.millSpindle.recommend(stand)[0], window.millSpindle.recommendShaft(duty)[0]]), ORDINARY);
  const passing = (place) => best.map((both) => both[place]).filter((design) => design?.verdict === "pass");
  expect(passing(0).length).toBeGreaterThanOrEqual(48);
  expect(passing(1).length).toBeGreaterThanOrEqual(30);
  expect(Object.keys(passing(1)[0]).sort()).toEqual(["code", "driveFlange", "drivenFlange", "verdict"]);
});

test("a link of version 1 keeps its code, and offers the suited design in one tap @phone", async ({ wizard, page }) => {
  const { stand, codesInFormat1: [code] } = ORDINARY.find((one) => one.codesInFormat1[0][5] === "E");
  await wizard.open(link(1, stand));
  await expect(wizard.code).toHaveText(code);
  await expect(wizard.verdict).toHaveText("Passes");
  await wizard.openPanel();
  await expect(page.locator(".cautions:visible").last()).toContainText("Material E does not suit this duty");
  await page.locator(".cautions:visible").last().getByRole("button", { name: "Use the suited design" }).click();
  await apiReady(page);
  await expect(wizard.code).toHaveText(await page.evaluate((input) => window.millSpindle.recommend(input)[0].code, stand));
  await expect(page.locator(".cautions")).toHaveCount(0);
});

test("metres typed as millimetres are questioned at the field, and one press mends them", async ({ wizard, page }) => {
  await wizard.openExample("geometry");
  await page.locator("#dbseMm").fill("2.3");
  await expect(page.locator("#dbseMm-remarks")).toContainText("Did you mean 2.3 m");
  await page.locator("#dbseMm-remarks").getByRole("button").click();
  await expect(page.locator("#dbseMm")).toHaveValue("2300");
  await expect(wizard.verdict).toHaveText("Passes");
});

test("where nothing fits, the panel says so first, with the limit @phone", async ({ wizard, page }) => {
  await wizard.openExample();
  await wizard.enter({ "Motor power": "4000" });
  await wizard.openPanel();
  await expect(page.locator(".alert:visible").first()).toContainText(/No design in the catalogue fits.*works up to/);
});

test("the wizard notes the angle that a graph was read at", async ({ wizard, page }) => {
  const duty = { ...ORDINARY.find((one) => one.duty.name === "Bar 5H").duty, product: "universal", angleDeg: 4 };
  await wizard.open(link(2, duty));
  await wizard.goTo("shaftSize");
  await wizard.openFolds();
  await page.locator("#lifeConstant").fill("500000");
  await expect(page.locator("#graphAngleDeg")).toHaveValue("4");
  await page.locator("#angleDeg").fill("6");
  await expect(page.locator("#graphAngleDeg")).toHaveValue("4");
});
