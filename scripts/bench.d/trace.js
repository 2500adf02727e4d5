/** @file The main thread's work during keystrokes, from a Chromium trace. */
import { setTimeout as wait } from "node:timers/promises";

/**
 * @typedef {object} TraceEvent Times are in microseconds.
 * @property {string} name
 * @property {number} pid
 * @property {number} tid
 * @property {number} ts
 * @property {number} [dur] By the clock.
 * @property {number} [tdur] The part of that in which the thread ran.
 * @property {{ data?: { type?: string } }} args
 */

const BETWEEN_KEYS_MS = 80;

/**
 * Presses keys in the focused field. Nothing of the benchmark runs in the page meanwhile.
 * @param {import("@playwright/test").Page} page
 * @param {string[]} keys Each must change the field's text.
 * @returns {Promise<number[]>} Milliseconds of processor time, of every task from each key's own until the frame that shows it.
 */
export async function workOf(page, keys) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "devtools.timeline"] });
  for (const key of keys) {
    await page.keyboard.press(key);
    await wait(BETWEEN_KEYS_MS);
  }
  /** @type {TraceEvent[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  events.sort((a, b) => a.ts - b.ts);
  /** @type {(type: string) => TraceEvent[]} */
  const dispatched = (type) => events.filter(({ name, args }) => name === "EventDispatch" && args.data?.type === type);
  const [downs, inputs] = [dispatched("keydown"), dispatched("input")];
  if (downs.length !== keys.length || inputs.length !== keys.length) throw new Error("Not every key changed the field");

  const main = events.filter(({ pid, tid }) => pid === inputs[0].pid && tid === inputs[0].tid);
  const tasks = main.filter(({ name }) => name === "RunTask");
  /** @type {(from: number, to: number) => number} */
  const work = (from, to) =>
    tasks.filter(({ ts, dur = 0 }) => ts + dur >= from && ts <= to).reduce((sum, task) => sum + (task.tdur ?? task.dur ?? 0), 0) / 1000;
  const frames = inputs.map((input) => {
    const frame = main.find(({ name, ts }) => name === "Commit" && ts > input.ts);
    if (!frame) throw new Error("No frame follows a key");
    return frame.ts;
  });
  return downs.map((down, at) => work(down.ts, frames[at]));
}

/**
 * @param {number[]} values
 * @param {number} percent
 */
export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}
