/** @file How the time to read a file grows: ten times the input against once. */

const RUNS = 7;

/** @typedef {[name: string, size: number, file: (size: number) => string]} Input */

/** @type {(count: number, text: (at: number) => string, between: string) => string} */
export const joined = (count, text, between) => Array.from({ length: count }, (_, at) => text(at)).join(between);

/**
 * The median time of a call of the API in ms, and whether it refused the file.
 * @param {import("@playwright/test").Page} page
 * @param {string} call
 * @param {string} text
 * @param {object} [options]
 */
function timed(page, call, text, options) {
  return page.evaluate(async ({ call, text, options, runs }) => {
    const bytes = new TextEncoder().encode(text);
    /** @type {number[]} */
    const times = [];
    let isRefused = false;
    for (let run = 0; run < runs; run++) {
      const start = performance.now();
      isRefused = await Reflect.get(Object(window), "millSpindle")[call](bytes, "file.csv", options).then(() => false, () => true);
      times.push(performance.now() - start);
    }
    return { ms: times.sort((a, b) => a - b)[runs >> 1] ?? NaN, isRefused };
  }, { call, text, options, runs: RUNS });
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} call
 * @param {Input[]} inputs
 * @param {object} [options] The call's third argument.
 * @returns {AsyncIterable<import("./main.js").Figure>}
 */
export async function* growth(page, call, inputs, options) {
  await page.goto("/");
  await page.waitForFunction(() => Reflect.get(window, "millSpindle"));
  for (const [name, size, file] of inputs) {
    const [small, large] = [await timed(page, call, file(size / 10), options), await timed(page, call, file(size), options)];
    const detail = `${large.ms.toFixed(1)} ms${large.isRefused ? ", refused," : ""} against ${small.ms.toFixed(1)} ms for a tenth`;
    yield { name, value: large.ms / small.ms, unit: "×", aim: 12, detail };
  }
}
