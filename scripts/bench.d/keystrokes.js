/** @file The main thread's work for a keystroke: in the wizard, and in the grid. */
import { openGrid, openInMill, textsAfter } from "./example.js";
import { percentile, workOf } from "./trace.js";

const POWERS = ["150", "900", "420", "2500", "600"];
const ROLLS = ["300", "520", "345", "385"];
const SHAFT_POWERS = ["300", "2600", "1200", "9000"];

/** Each step's values run from an easy fit to no fit at all. */
export const CASES = [
  { step: "drive", field: "motorPowerKw", values: POWERS },
  { step: "geometry", field: "rollNeckDiameterMm", values: ["240", "230", "400", "250", "220"] },
  { step: "size", field: "motorPowerKw", values: POWERS },
  { step: "size", field: "minRollDiameterMm", values: ROLLS },
  { step: "duty", field: "powerKw", values: SHAFT_POWERS },
  { step: "shaftSize", field: "powerKw", values: SHAFT_POWERS },
  { step: "flanges", field: "drivenShaftMm", values: ["180", "900", "220"] },
];
const SAMPLES = 40;
/** Other work on a shared machine only ever adds time, so the quietest round counts. */
const ROUNDS = 2;

/**
 * The keys that type each value and delete it again.
 * @param {string[]} values
 */
function keysFor(values) {
  const round = values.flatMap((value) => [...value, ...[...value].map(() => "Backspace")]);
  return Array.from({ length: SAMPLES }, (_, at) => round[at % round.length]);
}

/**
 * Types the values once, unmeasured, to make sure that they change the results.
 * @param {import("@playwright/test").Locator} input
 * @param {string[]} values
 * @param {string} results A selector.
 */
async function warmUp(input, values, results) {
  await input.fill("");
  // With the field at the top, the window shows as much of what follows as it can.
  await input.evaluate((element) => element.scrollIntoView());
  const keys = keysFor(values).slice(0, 2 * values.join("").length);
  const seen = new Set((await textsAfter(input.page(), keys, results)).flat());
  if (seen.size < 2) throw new Error(`The keystrokes do not change the result: ${[...seen].join()}`);
}

/**
 * Opens a case, ready to be timed, and gives its field.
 * @param {import("@playwright/test").Page} page
 * @param {(typeof CASES)[number]} keyCase
 */
export async function openCase(page, { step, field, values }) {
  await openInMill(page, step);
  const input = page.locator(`#${field}`);
  await warmUp(input, values, ".summary");
  return input;
}

/**
 * Each key's time, in milliseconds.
 * @param {import("@playwright/test").Locator} input
 * @param {string[]} values
 */
export async function keyTimes(input, values) {
  await input.fill("");
  return workOf(input.page(), keysFor(values));
}

/**
 * The 95th percentile, in milliseconds.
 * @param {import("@playwright/test").Locator} input
 * @param {string[]} values
 */
async function timed(input, values) {
  return percentile(await keyTimes(input, values), 95);
}

/** @type {import("./main.js").Measurement} */
export async function* keystrokes(page) {
  let worst = 0;
  for (const { step, field, values } of CASES) {
    let [own, alone] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      const input = await openCase(page, { step, field, values });
      own = Math.min(own, await timed(input, values));
      // The browser alone: the same keys in the same field, of which the app hears nothing.
      await page.evaluate(() => addEventListener("input", (event) => event.stopPropagation(), true));
      alone = Math.min(alone, await timed(input, values));
    }
    worst = Math.max(worst, own / alone);
    yield { name: `  ${step}, ${field}`, value: own / alone, unit: "×", detail: `${own.toFixed(1)} ms against ${alone.toFixed(1)} ms` };
  }
  yield { name: "Key p95 over the browser alone, worst step", value: worst, unit: "×", aim: 3 };
}

/** @type {import("./main.js").Measurement} */
export async function* grid(page) {
  const quietest = [];
  for (const count of [30, 3000]) {
    await openGrid(page, count);
    const input = page.locator("#cell-1-motorPowerKw");
    /** @type {number[]} */
    const rounds = [];
    await warmUp(input, POWERS, ".stands tbody tr:first-child .result");
    while (rounds.length <= ROUNDS) rounds.push(await timed(input, POWERS));
    quietest.push(Math.min(...rounds));
  }
  const [few, many] = quietest;
  yield { name: "Key p95 in 3,000 stands over 30", value: many / few, unit: "×", aim: 1.5, detail: `${many.toFixed(1)} ms against ${few.toFixed(1)} ms` };
}
