/** @file Importing and sizing a long stand list. */
import { setTimeout as wait } from "node:timers/promises";
import { percentile } from "./trace.js";

const FEW = 300;
const MANY = 3000;
const RUNS = 5;
/** @type {[string, number][]} The worker starts with the screen, so a file that comes at once waits for it. */
const CHOICES = [
  ["after 2 s", 2000],
  ["at once", 0],
];

/**
 * Stands that all differ, from 300 kW to 3 MW.
 * @param {number} count
 */
function list(count) {
  const header = "Stand,Mill type,Power kW,Base speed rpm,Max speed rpm,Ratio,Load angle deg,Min roll diameter mm,Pinion centres mm,Neck diameter mm,Pinion shaft mm,DBSE mm";
  const row = (/** @type {unknown} */ _, /** @type {number} */ at) =>
    `S${at},One-way hot,${300 + ((at * 137) % 2700)},896,1600,27,1.5,${385 + (at % 400)},800,220,220,2300`;
  return [header, ...Array.from({ length: count }, row)].join("\n");
}

/**
 * Runs in the page: chooses the file, accepts the preview at once, and waits for the last size.
 * @param {string} text
 */
async function importAndSize(text) {
  const until = async (/** @type {() => unknown} */ done) => {
    while (!done()) await new Promise((resolve) => setTimeout(resolve, 4));
  };
  let longest = 0;
  new PerformanceObserver((tasks) => {
    longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const [input, data] = [/** @type {HTMLInputElement} */ (document.getElementById("list-file")), new DataTransfer()];
  data.items.add(new File([text], "stands.csv"));
  input.files = data.files;

  const start = performance.now();
  input.dispatchEvent(new Event("change", { bubbles: true }));
  const accept = () => /** @type {HTMLElement} */ (document.querySelector(".import .primary"));
  await until(accept);
  accept().click();
  await until(() => document.querySelector(".overview tbody tr") && !document.querySelector(".overview progress"));
  const elapsed = performance.now() - start;
  // The project is saved after a pause, and that task counts too.
  await new Promise((resolve) => setTimeout(resolve, 600));
  return { elapsed, longest };
}

/**
 * One import, in a profile of its own: the browser would otherwise reuse the wasm that it has compiled.
 * @param {import("@playwright/test").Page} page Any page of the site's origin.
 * @param {number} count
 * @param {number} choosingMs The time between the screen's opening and the file's choice.
 * @param {string} [path] Where the build is mounted.
 */
async function timed(page, count, choosingMs, path = "/") {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  const fresh = await browser.newPage({ viewport: page.viewportSize(), serviceWorkers: "block" });
  await fresh.goto(new URL(path, page.url()).href);
  await fresh.getByRole("button", { name: "New project" }).click();
  await fresh.getByRole("link", { name: "Import a stand list" }).click();
  await fresh.getByLabel("Stand list file").waitFor();
  await wait(choosingMs);
  const result = await fresh.evaluate(importAndSize, list(count));
  await fresh.close();
  return result;
}

/** @type {import("./main.js").Measurement} */
export async function* stands(page) {
  await page.goto("./icon.svg");
  for (const [when, choosingMs] of CHOICES) {
    let limit = 1000;
    for (const count of [FEW, MANY]) {
      /** @type {Awaited<ReturnType<typeof timed>>[]} */
      const runs = [];
      while (runs.length < RUNS) runs.push(await timed(page, count, choosingMs));
      const times = runs.map(({ elapsed }) => elapsed);
      const value = percentile(times, 50);
      const detail = `runs ${times.map(Math.round).join(", ")}`;
      yield { name: `Import and size ${count} stands, ${when}`, value, unit: "ms", aim: limit, detail };
      const longest = percentile(runs.map((run) => run.longest), 50);
      yield { name: "  longest main-thread task", value: longest, unit: "ms", aim: 200, detail: longest ? "" : "none over 50 ms" };
      limit = Math.round(12 * value);
    }
  }
}

/**
 * The same import in turn with another build's, which `REFERENCE` names. Without one it measures nothing.
 * @type {import("./main.js").Measurement}
 */
export async function* reference(page) {
  if (!process.env.REFERENCE) return;
  await page.goto("./icon.svg");
  for (const [when, choosingMs] of CHOICES) {
    /** @type {[number[], number[]]} */
    const [own, other] = [[], []];
    while (own.length < RUNS) {
      own.push((await timed(page, FEW, choosingMs)).elapsed);
      other.push((await timed(page, FEW, choosingMs, "/reference/")).elapsed);
    }
    const [ours, theirs] = [percentile(own, 50), percentile(other, 50)];
    const detail = `${Math.round(ours)} ms against ${Math.round(theirs)} ms`;
    yield { name: `${FEW} stands over the reference, ${when}`, value: ours / theirs, unit: "×", aim: 1.5, detail };
  }
}
