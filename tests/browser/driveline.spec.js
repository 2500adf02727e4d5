import { testTour } from "./support/accessibility.js";
import { offlineReady } from "./support/fixtures.js";
import { download, openMill, stored } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const [WITHIN, BEYOND] = ["no limit is exceeded", "the part fails on"];

/** Each calculator's first check with a figure of its example, and an entry that turns its result. */
const CALCULATORS = [
  ["Intermediate shaft", "shaftStatic", "16.33", WITHIN, { "Shaft diameter d": "100" }, BEYOND],
  ["Press fit", "fitSlip", "422.6", BEYOND, { "Hub diameter d2": "260" }, WITHIN],
  ["Roll-neck bearing", "neckRating", "55.08", WITHIN, { "Dynamic load rating C": "50" }, BEYOND],
  ["Screw-down screw", "screwStrength", "10.09", WITHIN, { "Force on the screw R": "40 MN" }, BEYOND],
  ["Screw-down nut", "nutSeat", "5.55", WITHIN, { "Nut diameter D": "270" }, BEYOND],
];

const verdict = (page) => page.locator("#part-verdict");

async function openTab(page, name) {
  await page.getByRole("link", { name, exact: true }).click();
  await expect(verdict(page).getByRole("heading")).toHaveText(name);
}

test("offline, each calculator opens with its example and follows what is typed", async ({ page, wizard, server }) => {
  await wizard.open();
  await offlineReady(page);
  await server.stop();
  await page.context().setOffline(true);
  await openMill(wizard, "1/driveline");
  for (const [name, check, figure, before, entry, after] of CALCULATORS) {
    await openTab(page, name);
    await expect(page.locator(".origin")).toContainText("worked example, not this stand’s");
    await expect(wizard.check(check)).toContainText(figure);
    await expect(verdict(page)).toContainText(before);
    await wizard.enter(entry);
    await expect(verdict(page)).toContainText(after);
    await expect(verdict(page)).toContainText("No verdict");
    await expect(page.locator(".driveline .badge.pass")).toHaveCount(0);
  }
  await expect(wizard.verdict).toBeHidden();
  await wizard.button("Bronze BrAZhMts10-3-1.5: 500 to 600 MPa").click();
  await expect(wizard.field("Shear strength τu")).toHaveValue("300");
});

test("the stand's figures replace the example's, and a cleared field stays empty", async ({ page, wizard }) => {
  await openMill(wizard, "1/driveline/pressFit");
  await wizard.button("Take figures from this stand").click();
  await expect(wizard.field("Shaft diameter d")).toHaveValue("220");
  await expect(page.locator(".origin")).toContainText("not this stand’s: hub diameter d2");
  await expect(wizard.remarks("Hub diameter d2")).toContainText("must be greater than the shaft diameter d");

  await wizard.field("Hub diameter d2").selectText();
  await page.keyboard.press("Backspace");
  await expect(wizard.check("fitSlip")).toContainText("Needs: hub diameter d2");
  await expect(wizard.field("Hub diameter d2")).toHaveValue("");
  await expect.poll(async () => (await stored(page))[0]).toContain("pressFit.hubMm");
  await page.reload();
  await expect(wizard.field("Shaft diameter d")).toHaveValue("220");
  await expect(wizard.field("Hub diameter d2")).toHaveValue("");

  await wizard.button("Return to the example").click();
  await expect(wizard.field("Hub diameter d2")).toHaveValue("190");
});

test("taken figures follow the stand, and a verdict waits for the user's own figures", async ({ page, wizard }) => {
  await openMill(wizard, "1/driveline/bearing");
  await wizard.button("Take figures from this stand").click();
  await expect(verdict(page)).toContainText("No verdict");
  await wizard.button("These figures hold for my part").click();
  await expect(verdict(page)).toContainText("Passes");
  await expect(page.locator(".badge.pass:visible")).toHaveCount(3);
  await wizard.goTo("geometry");
  await wizard.enter({ "Min roll diameter": "400" });
  await wizard.goTo("driveline");
  await openTab(page, "Roll-neck bearing");
  const roll = page.locator('[id="bearing.rollMm"]');
  await expect(roll).toHaveValue("400");
  await roll.fill("300");
  await wizard.button("Follow the stand").click();
  await expect(roll).toHaveValue("400");
});

test("a ticked calculator joins the stand's PDF", async ({ page, wizard }) => {
  await openMill(wizard, "1/driveline/pressFit");
  await wizard.enter({ "Length of the fit l": "200" });
  await wizard.field("Add this check to the stand’s PDF").check();
  await wizard.goTo("review");
  const text = pdfPages((await download(page, "Download PDF")).path).join(" ");
  for (const part of ["Drive-line check: press fit", "190 mm (example)", "l = 200 mm", "The hub would slip", "Mmax = γ · M / cos δ"]) {
    expect(text).toContain(part);
  }
  expect(text).not.toMatch(/200 mm \(example\)|Screw-down|□/);
});

testTour("drive-line checks", async (wizard, inspect) => {
  await openMill(wizard, "1/driveline");
  for (const [name] of CALCULATORS) {
    await openTab(wizard.page, name);
    await inspect(name);
  }
});
