/** @file What `recommend` and a keystroke cost, against the build that `REFERENCE` names. */
import { CASES, keyTimes, openCase } from "./keystrokes.js";
import { percentile } from "./trace.js";

/**
 * @typedef {import("@playwright/test").Page} Page
 * @typedef {import("../../public/contracts/mill-spindle.d.ts").Stand} Stand
 */

const AIM = 1.3;
const TURNS = 24;
const STANDS_A_TURN = 10;
const RECOMMEND_ROUNDS = 5;
const KEY_ROUNDS = 2;
const MILL_TYPES = /** @type {const} */ (["oneWayHot", "reversingHot", "oneWayCold", "reversingCold"]);

/**
 * The same stands on every run, a turn at a time. Their other figures follow the roll's diameter.
 * @returns {Stand[][]}
 */
function seededStands() {
  let state = 197;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  /** @type {(low: number, high: number) => number} */
  const between = (low, high) => low + (high - low) * random();

  const stand = () => {
    const millType = MILL_TYPES[Math.floor(random() * MILL_TYPES.length)];
    const roll = between(280, 950);
    /** @type {(low: number, high: number) => number} */
    const ofRoll = (low, high) => Math.round(roll * between(low, high));
    const overload = random() < 0.15 ? 8 : 1;
    const torqueKnm = overload * between(60, 190) * (roll / 385) ** 3 * (millType.startsWith("reversing") ? 0.6 : 1);
    const spindleRpm = (between(1, millType.endsWith("Cold") ? 5 : 2.5) * 60_000) / (Math.PI * roll);
    const motorBaseRpm = Math.round(between(400, 1000));
    return {
      millType,
      motorPowerKw: Math.round((torqueKnm * spindleRpm) / 9.55),
      motorBaseRpm,
      motorMaxRpm: Math.round(motorBaseRpm * between(1.2, 2)),
      gearRatio: motorBaseRpm / spindleRpm,
      loadAngleDeg: Math.round(between(5, 22)) / 10,
      minRollDiameterMm: Math.round(roll),
      pinionCentresMm: ofRoll(1.05, 1.2),
      rollNeckDiameterMm: ofRoll(0.5, 0.62),
      pinionShaftDiameterMm: ofRoll(0.5, 0.6),
      dbseMm: ofRoll(5, 7),
      ...(random() < 0.4 && { shiftingMm: Math.round(between(50, 250)) }),
      ...(random() < 0.5 && { minRollCentresMm: ofRoll(1.01, 1.04), maxRollCentresMm: ofRoll(1.12, 1.25) }),
    };
  };
  return Array.from({ length: TURNS }, () => Array.from({ length: STANDS_A_TURN }, stand));
}

/**
 * Runs in the page.
 * @param {Stand[]} stands
 */
function recommendAll(stands) {
  const start = performance.now();
  const unfit = stands.filter((stand) => window.millSpindle?.recommend(stand).length === 0).length;
  return { ms: performance.now() - start, unfit };
}

/**
 * Which of the two builds goes first, and which second.
 * @param {number} turn
 */
const order = (turn) => (turn % 2 ? [1, 0] : [0, 1]);

/**
 * Each sample's least time, since other work on the machine only adds to it.
 * @param {number[][]} rounds
 */
const quietest = (rounds) => rounds[0].map((_, at) => Math.min(...rounds.map((round) => round[at])));

/**
 * @param {Page[]} pages This build's, and the reference's.
 * @returns {AsyncIterable<import("./main.js").Figure>}
 */
async function* recommend(pages) {
  const [turns, count] = [seededStands(), TURNS * STANDS_A_TURN];
  const unfit = [];
  for (const page of pages) {
    await page.goto("./");
    await page.waitForFunction(() => window.millSpindle);
    // Unmeasured, so that the browser has compiled the code.
    unfit.push((await page.evaluate(recommendAll, turns.flat())).unfit);
  }
  if (unfit.some((some) => some === 0 || some > count / 2)) throw new Error(`Most stands must fit, and some not: ${unfit.join(" and ")} do not`);

  const least = pages.map(() => turns.map(() => Infinity));
  for (let round = 0; round < RECOMMEND_ROUNDS; round++) {
    for (const [turn, stands] of turns.entries()) {
      for (const side of order(round + turn)) {
        least[side][turn] = Math.min(least[side][turn], (await pages[side].evaluate(recommendAll, stands)).ms);
      }
    }
  }
  const [ours, theirs] = least.map((times) => times.reduce((sum, ms) => sum + ms) / count);
  const detail = `${ours.toFixed(2)} ms against ${theirs.toFixed(2)} ms a stand; no fit for ${unfit.join(" and ")} of ${count}`;
  yield { name: "recommend over the reference", value: ours / theirs, unit: "×", aim: AIM, detail };
}

/**
 * @param {Page[]} pages This build's, and the reference's.
 * @returns {AsyncIterable<import("./main.js").Figure>}
 */
async function* keys(pages) {
  let worst = 0;
  for (const keyCase of CASES) {
    const inputs = [];
    for (const page of pages) inputs.push(await openCase(page, keyCase));
    /** @type {number[][][]} */
    const rounds = [[], []];
    for (let round = 0; round < KEY_ROUNDS; round++) {
      for (const side of order(round)) rounds[side].push(await keyTimes(inputs[side], keyCase.values));
    }
    const [ours, theirs] = rounds.map((own) => percentile(quietest(own), 95));
    worst = Math.max(worst, ours / theirs);
    const detail = `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`;
    yield { name: `  ${keyCase.step}, ${keyCase.field}`, value: ours / theirs, unit: "×", detail };
  }
  yield { name: "Key p95 over the reference, worst step", value: worst, unit: "×", aim: AIM };
}

/** @type {import("./main.js").Measurement} */
export async function* cost(page) {
  if (!process.env.REFERENCE) throw new Error("Set REFERENCE to the folder of the build to compare with");
  await page.goto("./icon.svg");
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  const pages = [];
  try {
    // A profile each: the builds share an origin, and one may not read what the other has saved.
    for (const path of ["/", "/reference/"]) {
      pages.push(await browser.newPage({ baseURL: new URL(path, page.url()).href, viewport: page.viewportSize(), serviceWorkers: "block" }));
    }
    yield* recommend(pages);
    yield* keys(pages);
  } finally {
    for (const one of pages) await one.close();
  }
}
