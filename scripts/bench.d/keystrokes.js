/** @file The time from a keystroke to the painted result. */
import { openInMill } from "./example.js";
import { percentile, workOf } from "./trace.js";

const POWERS = ["150", "900", "420", "2500", "600"];
const ROLLS = ["300", "520", "345", "385"];

/** Each step's values run from an easy fit to no fit at all. */
const CASES = [
  { step: "drive", field: "motorPowerKw", values: POWERS },
  { step: "geometry", field: "rollNeckDiameterMm", values: ["240", "230", "400", "250", "220"] },
  { step: "size", field: "motorPowerKw", values: POWERS },
  { step: "size", field: "minRollDiameterMm", values: ROLLS },
  { step: "shaftSize", field: "powerKw", values: ["300", "2600", "1200", "9000"] },
];
const SPEEDS = [
  { rate: 1, limit: 16 },
  { rate: 4, limit: 50 },
];
const SAMPLES = 100;
/** Other work on a shared machine only ever adds time, so the quietest round counts. */
const ROUNDS = 3;

/**
 * The keys that type each value and delete it again.
 * @param {string[]} values
 */
function keysFor(values) {
  const round = values.flatMap((value) => [...value, ...[...value].map(() => "Backspace")]);
  return Array.from({ length: SAMPLES }, (_, at) => round[at % round.length]);
}

/**
 * Types the keys once, unmeasured, to make sure that they change the results.
 * @param {import("@playwright/test").Page} page
 * @param {string[]} keys
 */
async function rehearse(page, keys) {
  const seen = new Set();
  for (const key of keys) {
    await page.keyboard.press(key);
    seen.add(await page.evaluate(() => document.querySelector(".summary")?.textContent));
  }
  const verdicts = [...seen].join();
  if (seen.size < 3 || !verdicts.includes("Passes") || !verdicts.includes("Fails")) {
    throw new Error(`The keystrokes do not change the code and the verdict: ${verdicts}`);
  }
}

/** @type {import("./main.js").Measurement} */
export async function* keystrokes(page) {
  const devtools = await page.context().newCDPSession(page);
  /** @type {Map<string, { limit: number, rounds: number[][] }>} */
  const results = new Map();
  for (let round = 0; round < ROUNDS; round++) {
    for (const { step, field, values } of CASES) {
      await openInMill(page, step);
      const [input, keys] = [page.locator(`#${field}`), keysFor(values)];
      await input.fill("");
      await rehearse(page, keys.slice(0, 2 * values.join("").length));
      for (const { rate, limit } of SPEEDS) {
        await input.fill("");
        await devtools.send("Emulation.setCPUThrottlingRate", { rate });
        const work = await workOf(page, keys.map((key) => () => page.keyboard.press(key)));
        await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
        const name = `Key p95: ${step}, ${field}, ${rate}×`;
        results.set(name, { limit, rounds: [...(results.get(name)?.rounds ?? []), work] });
      }
    }
  }
  for (const [name, { limit, rounds }] of results) {
    const each = rounds.map((work) => percentile(work, 95));
    const detail = `rounds ${each.map((p95) => p95.toFixed(1)).join(", ")}; p50 ${percentile(rounds.flat(), 50).toFixed(1)}`;
    yield { name, value: Math.min(...each), unit: "ms", limit, detail };
  }
}
