/** @file How the time to read a log grows with its header: ten times the input against once. The logs are synthetic. */

const RUNS = 7;

/** @type {(count: number, text: (at: number) => string, between: string) => string} */
const joined = (count, text, between) => Array.from({ length: count }, (_, at) => text(at)).join(between);

/** @type {(header: string, extra: number) => string} */
const table = (header, extra) => `${header}\n${joined(5, (at) => `${at},${90 + at}${",1".repeat(extra)}`, "\n")}\n`;

/** @param {number} columns */
const wide = (columns) => table(`time_s,torque_kNm,${joined(columns, (at) => `c${at}`, ",")}`, columns);

/** @type {[name: string, size: number, log: (size: number) => string][]} */
const INPUTS = [
  ["A column name of 3,000 words", 3000, (size) => table(`time_s,torque ${"word ".repeat(size)}[kNm]`, 0)],
  ["2,000 columns under 2,000 lines of notes", 2000, (size) => `${joined(size, (at) => `Note ${at},text`, "\n")}\n${wide(size)}`],
  ["40,000 columns", 40_000, wide],
  ["A line of 200,000 times ` (a`", 200_000, (size) => `x${" (a".repeat(size)}\n${table("time_s,torque_kNm", 0)}`],
];

/**
 * The median time of `readLog` in ms, and whether it refused the log.
 * @param {import("@playwright/test").Page} page
 * @param {string} text
 */
function timed(page, text) {
  return page.evaluate(async ({ text, runs }) => {
    const bytes = new TextEncoder().encode(text);
    /** @type {number[]} */
    const times = [];
    const api = /** @type {import("../../public/contracts/mill-spindle.js").MillSpindle} */ (Reflect.get(window, "millSpindle"));
    let isRefused = false;
    for (let run = 0; run < runs; run++) {
      const start = performance.now();
      isRefused = await api.readLog(bytes, "log.csv", { allowDoubts: true }).then(() => false, () => true);
      times.push(performance.now() - start);
    }
    return { ms: times.sort((a, b) => a - b)[runs >> 1] ?? NaN, isRefused };
  }, { text, runs: RUNS });
}

/** @type {import("./main.js").Measurement} */
export async function* logGrowth(page) {
  await page.goto("/");
  await page.waitForFunction(() => Reflect.get(window, "millSpindle"));
  for (const [name, size, log] of INPUTS) {
    const [small, large] = [await timed(page, log(size / 10)), await timed(page, log(size))];
    const detail = `${large.ms.toFixed(1)} ms${large.isRefused ? ", refused," : ""} against ${small.ms.toFixed(1)} ms for a tenth`;
    yield { name, value: large.ms / small.ms, unit: "×", limit: 12, detail };
  }
}
