/** @file The time from a keystroke to the painted result. */
import { openInMill, textsAfter } from "./example.js";
import { replayWrites } from "./replay.js";
import { percentile, workOf } from "./trace.js";

const POWERS = ["150", "900", "420", "2500", "600"];
const ROLLS = ["300", "520", "345", "385"];
const SHAFT_POWERS = ["300", "2600", "1200", "9000"];

/**
 * Each step's values run from an easy fit to no fit at all. In a control the app never hears of the
 * keys. Where parts are `leftOut`, its writes to all other parts are replayed.
 */
const CASES = [
  { step: "size", field: "minRollDiameterMm", values: ROLLS, control: { name: "the browser alone" } },
  { step: "size", field: "minRollDiameterMm", values: ROLLS, control: { name: "no engine, map or drawing", leftOut: ".map, .sheet" } },
  { step: "drive", field: "motorPowerKw", values: POWERS },
  { step: "geometry", field: "rollNeckDiameterMm", values: ["240", "230", "400", "250", "220"] },
  { step: "size", field: "motorPowerKw", values: POWERS },
  { step: "size", field: "minRollDiameterMm", values: ROLLS },
  { step: "duty", field: "powerKw", values: SHAFT_POWERS },
  { step: "shaftSize", field: "powerKw", values: SHAFT_POWERS },
  { step: "flanges", field: "drivenShaftMm", values: ["180", "900", "220"] },
];
const SPEEDS = [
  { rate: 1, limit: 16 },
  { rate: 4, limit: 50 },
];
const SAMPLES = 60;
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
async function warmUp(page, keys) {
  const seen = new Set((await textsAfter(page, keys, ".summary")).flat());
  const verdicts = [...seen].join();
  if (seen.size < 3 || !verdicts.includes("Passes") || !/Fails|Maker must confirm/.test(verdicts)) {
    throw new Error(`The keystrokes do not change the code and the verdict: ${verdicts}`);
  }
}

/** @type {import("./main.js").Measurement} */
export async function* keystrokes(page) {
  const devtools = await page.context().newCDPSession(page);
  /** @type {Map<string, { limit?: number, rounds: Awaited<ReturnType<typeof workOf>>[] }>} */
  const results = new Map();
  for (let round = 0; round < ROUNDS; round++) {
    for (const { step, field, values, control } of CASES) {
      await openInMill(page, step);
      const [input, keys] = [page.locator(`#${field}`), keysFor(values)];
      await input.fill("");
      // With the field at the top, the window shows as much of the map as it can.
      await input.evaluate((element) => element.scrollIntoView());
      const once = keys.slice(0, 2 * values.join("").length);
      await warmUp(page, once);
      const rewind = control?.leftOut ? await replayWrites(page, once, control.leftOut) : undefined;
      if (control && !rewind) await page.evaluate(() => addEventListener("input", (event) => event.stopPropagation(), true));
      for (const { rate, limit } of SPEEDS) {
        await input.fill("");
        await rewind?.();
        await devtools.send("Emulation.setCPUThrottlingRate", { rate });
        const work = await workOf(page, keys);
        await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
        const name = `Key p95: ${control?.name ?? `${step}, ${field}`}, ${rate}×`;
        results.set(name, { limit: control ? undefined : limit, rounds: [...(results.get(name)?.rounds ?? []), work] });
      }
    }
  }
  for (const [name, { limit, rounds }] of results) {
    const p95s = rounds.map(({ each }) => percentile(each, 95));
    const p50 = percentile(rounds.flatMap(({ each }) => each), 50);
    const afterwards = percentile(rounds.map((one) => one.afterwards), 50);
    const detail = `rounds ${p95s.map((p95) => p95.toFixed(1)).join(", ")}; p50 ${p50.toFixed(1)}; at the pause ${afterwards.toFixed(0)}`;
    yield { name, value: Math.min(...p95s), unit: "ms", limit, detail };
  }
}
