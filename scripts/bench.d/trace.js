/** @file The main thread's work during actions, from a Chromium trace. */

/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur?: number }} TraceEvent */

const MARK = "bench-mark";

/**
 * Waits until what has happened so far is painted, and marks that moment in the trace.
 * @param {import("@playwright/test").Page} page
 */
function markAfterPaint(page) {
  return page.evaluate(async (name) => {
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    performance.mark(name);
  }, MARK);
}

/**
 * Sums every main-thread task from the start of each action to the end of the frame that shows it.
 * @param {import("@playwright/test").Page} page
 * @param {(() => Promise<unknown>)[]} actions
 * @returns {Promise<number[]>} In milliseconds.
 */
export async function workOf(page, actions) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"] });
  await markAfterPaint(page);
  for (const action of actions) {
    await action();
    await markAfterPaint(page);
  }
  /** @type {TraceEvent[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const marks = events.filter((event) => event.name === MARK).sort((a, b) => a.ts - b.ts);
  const tasks = events.filter(({ name, pid, tid }) => name === "RunTask" && pid === marks[0].pid && tid === marks[0].tid);
  return actions.map((_, at) => {
    const own = tasks.filter(({ ts }) => ts > marks[at].ts && ts <= marks[at + 1].ts);
    if (!own.length) throw new Error("The trace holds no task for an action");
    return own.reduce((sum, task) => sum + (task.dur ?? 0), 0) / 1000;
  });
}

/**
 * @param {number[]} values
 * @param {number} percent
 */
export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}
