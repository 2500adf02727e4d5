/** @file Brings the page to the state that a measurement starts from. */

/**
 * Opens stand 5 as first entered, at a step, with every fold of fields open.
 * @param {import("@playwright/test").Page} page
 * @param {string} step
 */
export async function openExample(page, step) {
  await page.goto("./");
  await page.getByRole("button", { name: "Open stand 5" }).click();
  await page.locator(`.stepper a[href$="/${step}"]`).click();
  await unfold(page, step);
}

const GEAR = {
  millType: "oneWayHot",
  motorPowerKw: "600",
  motorBaseRpm: "896",
  motorMaxRpm: "1600",
  gearRatio: "27",
  loadAngleDeg: "1.5",
  minRollDiameterMm: "385",
  pinionCentresMm: "430",
  rollNeckDiameterMm: "220",
  rollNeckFlatsMm: "165",
  pinionShaftDiameterMm: "220",
  dbseMm: "2300",
};
const UNIVERSAL_STEPS = ["duty", "shaftSize", "flanges"];
const UNIVERSAL = {
  product: "universal",
  powerKw: "1200",
  load: "pulsating",
  speedRpm: "120",
  maxSpeedRpm: "120",
  distributionFactor: "0.7",
  overloadFactor: "5",
  serviceFactor: "4",
  lifeFactor: "1.4",
  angleDeg: "1",
  minLengthMm: "1900",
  maxLengthMm: "2100",
  minCentresMm: "445",
};

/**
 * Stores a project of many stands: stand 5, with a universal shaft as the second.
 * @param {import("@playwright/test").Page} page
 * @param {number} count
 */
async function storeMill(page, count) {
  // A reference build may read only format 1. Without `prefer`, its migration would not give a new stand's preference.
  const stands = Array.from({ length: count }, (_, at) => ({ id: at + 1, fields: { ...(at === 1 ? UNIVERSAL : GEAR), prefer: "suited" } }));
  const project = { format: "mill-spindle-project", version: 1, project: { catalogue: "197C + 2009", details: {}, stands } };
  // Leaving the app first lets it finish its own saving.
  await page.goto("./icon.svg");
  await page.evaluate((json) => localStorage.setItem("mill-spindle:project:bench", json), JSON.stringify(project));
}

/**
 * Opens a step, with every fold of fields open, in a project of 300 stands.
 * @param {import("@playwright/test").Page} page
 * @param {string} step
 */
export async function openInMill(page, step) {
  await storeMill(page, 300);
  await page.goto(`./#/project/bench/${UNIVERSAL_STEPS.includes(step) ? 2 : 1}/${step}`);
  await unfold(page, step);
}

/**
 * Opens the grid of a project, and waits until every stand is sized.
 * @param {import("@playwright/test").Page} page
 * @param {number} count
 */
export async function openGrid(page, count) {
  await storeMill(page, count);
  await page.goto("./#/project/bench/overview");
  await page.locator("#tally .sized").waitFor({ timeout: 120_000 });
}

/**
 * Types keys unmeasured, and gives what the selected parts say after each.
 * @param {import("@playwright/test").Page} page
 * @param {string[]} keys
 * @param {string} parts A selector.
 */
export async function textsAfter(page, keys, parts) {
  const seen = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    seen.push(await page.locator(parts).allTextContents());
  }
  return seen;
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} step
 */
async function unfold(page, step) {
  await page.locator(`[data-step="${step}"]`).waitFor();
  for (const fold of await page.locator(".step details:has(input)").all()) await fold.evaluate((one) => one.setAttribute("open", ""));
}
