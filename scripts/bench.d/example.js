/** @file Brings the page to the state that a measurement starts from. */

/**
 * Opens stand 5 as first entered, at a step, with every fold open.
 * @param {import("@playwright/test").Page} page
 * @param {string} step
 */
export async function openExample(page, step) {
  await page.goto("./");
  await page.getByRole("button", { name: "Open stand 5" }).click();
  await page.locator(`.stepper a[href$="/${step}"]`).click();
  await page.locator(`[data-step="${step}"]`).waitFor();
  for (const fold of await page.locator(".step details").all()) await fold.evaluate((one) => one.setAttribute("open", ""));
}
