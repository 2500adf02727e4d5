/** @file The time until a field takes input, on a slow link and a slow CPU, beside the baseline's. */
import { resolve } from "node:path";
import { serve } from "../site/server.js";
import { slowLink } from "./link.js";
import { percentile } from "./trace.js";

const ROUNDS = 5;

/** @typedef {{ ready: number, paint: number, wasm: number, shift: number, moved: string[] }} Timing */

/** Runs in the page before its own scripts: notes when the field has been painted. */
function watch() {
  let shift = 0;
  /** @type {string[]} */
  const moved = [];
  new PerformanceObserver((shifts) => {
    for (const entry of shifts.getEntries()) {
      shift += entry.toJSON().value;
      for (const { node } of Reflect.get(entry, "sources")) moved.push(`${node?.cloneNode().outerHTML} at ${Math.round(entry.startTime)} ms`);
    }
  }).observe({ type: "layout-shift", buffered: true });
  /** @type {Promise<number>} */
  const painted = new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (!document.getElementById("code")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now())));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  const timing = async () => ({
    ready: await painted,
    paint: performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
    wasm: performance.getEntriesByType("resource").find((entry) => entry.name.endsWith(".wasm"))?.toJSON().responseEnd,
    shift,
    moved,
  });
  Object.assign(window, { timing });
}

/**
 * A first visit, then a reload of the same page once everything is cached.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} folder
 * @param {boolean} installs Whether the page has a service worker to wait for.
 */
async function visit(browser, folder, installs) {
  const server = await serve({ mounts: new Map([["/", folder]]), cacheControl: "max-age=600" });
  const link = await slowLink(server.port);
  const context = await browser.newContext({ viewport: { width: 820, height: 1180 } });
  try {
    const page = await context.newPage();
    await page.addInitScript(watch);
    await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    const timing = () => /** @type {Promise<Timing>} */ (page.evaluate("timing()"));
    await page.goto(link.origin, { waitUntil: "domcontentloaded" });
    const { ready } = await timing();
    const bytes = link.received();
    if (installs) await page.locator('html[data-offline="ready"]').waitFor({ timeout: 120_000 });
    const cold = { ...(await timing()), ready };
    await page.waitForTimeout(1000);
    await page.reload({ waitUntil: "domcontentloaded" });
    const cached = await timing();
    await page.locator("#code").pressSequentially("A2");
    if ((await page.locator("#code").inputValue()) !== "A2") throw new Error("The field takes no input");
    return { bytes, cold, cached };
  } finally {
    await context.close();
    link.stop();
    await server.stop();
  }
}

/** @type {import("./main.js").Measurement} */
export async function* start(page) {
  const baseline = process.env.BASELINE;
  if (!baseline) throw new Error("BASELINE names no folder. Run scripts/bench, which builds the baseline page.");
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  const [bare, app] = /** @type {Awaited<ReturnType<typeof visit>>[][]} */ ([[], []]);
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await visit(browser, baseline, false));
    app.push(await visit(browser, resolve(process.env.DIST ?? "dist"), true));
  }
  /** @type {(visits: typeof app, part: (one: (typeof app)[0]) => number) => number} */
  const median = (visits, part) => percentile(visits.map(part), 50);
  yield { name: "Baseline: bytes received", value: median(bare, (one) => one.bytes) / 1000, unit: "kB" };
  yield { name: "App: bytes received", value: median(app, (one) => one.bytes) / 1000, unit: "kB", limit: 400 };
  for (const [kind, times] of /** @type {const} */ ([["cold", 3], ["cached", 2]])) {
    const [base, own] = [bare, app].map((visits) => median(visits, (one) => one[kind].ready));
    yield { name: `Baseline: ${kind} start`, value: base, unit: "ms" };
    yield { name: `App: ${kind} start`, value: own, unit: "ms", limit: Math.round(times * base), detail: `${(own / base).toFixed(2)} × the baseline` };
  }
  const wasm = Math.round(median(app, (one) => one.cold.wasm));
  yield { name: "First paint, against the wasm's arrival", value: median(app, (one) => one.cold.paint), unit: "ms", limit: wasm };
  const shift = Math.max(...app.map((one) => one.cold.shift + one.cached.shift));
  const detail = app.flatMap((one) => [...one.cold.moved, ...one.cached.moved]).join(", ");
  yield { name: "Layout shift, in millionths", value: 1e6 * shift, unit: "", limit: 0, detail };
}
