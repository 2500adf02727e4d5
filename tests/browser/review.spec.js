import { STAND_5, openMill, projectJson } from "./support/mill.js";
import { expect, test } from "./support/wizard.js";

test("the review shows each check's working and what was assumed", async ({ wizard }) => {
  await wizard.openExample("review");
  await expect(wizard.check("fatigueTorque")).toContainText(/Td ≤ Tk · K2 · Kr \/ K1.*107\.(3|27)\skNm.*TAB\.04/);
  await expect(wizard.check("peakTorque")).toContainText(/737\skNm/);
  await expect(wizard.step).toContainText(/170\s?% \(assumed\)/);
});

test("the review prints without controls, with its drawing and disclaimer", async ({ page, wizard }, testInfo) => {
  await wizard.openExample("review");
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.locator("button:visible, nav:visible, .panel:visible")).toHaveCount(0);
  await expect(wizard.step.getByRole("img", { name: /Side view of the spindle/ })).toBeVisible();
  await expect(page.getByText("This is a pre-selection")).toBeVisible();
  const ink = await wizard.step.evaluate((step) => getComputedStyle(step).color.match(/\d+/g).map(Number));
  expect(Math.max(...ink), "dark ink, even from a dark screen").toBeLessThan(100);
  const pdf = await page.pdf({ format: "A4", path: testInfo.outputPath("review.pdf") });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(5);
});

test("a utilisation of many thousand percent stays in its own place @layout", async ({ page, wizard }) => {
  await openMill(wizard, "1/review", projectJson([{ ...STAND_5, motorPowerKw: "70000", size: "28", material: "C" }]));
  await expect(wizard.verdict).toHaveText("Fails");
  const figure = page.locator('[data-check="fatigueTorque"] .used');
  for (const step of ["review", "drive"]) {
    if (step === "drive") await wizard.goTo(step);
    await wizard.openPanel();
    // 96.57 % at 600 kW.
    await expect(figure).toHaveText(/11\s2\d\d\s%/);
    expect(await figure.evaluate((own) => own.scrollWidth - own.clientWidth)).toBeLessThanOrEqual(0);
  }
});
