/** @file Cold starts on a slow link and a slow CPU, beside the bare Leptos page's. */
import { resolve } from "node:path";
import { serve } from "../site/server.js";
import { slowLink } from "./link.js";
import { percentile } from "./trace.js";

const ROUNDS = 3;
const CODE = "A2FB1C4602300";

/**
 * Runs in the page before its own scripts: notes when each selector's element has first been painted.
 * @param {string[]} selectors
 */
function watch(selectors) {
  /** @type {(selector: string) => Promise<number>} */
  const painted = (selector) =>
    new Promise((done) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now())));
      });
      observer.observe(document, { childList: true, subtree: true, attributes: true });
    });
  Object.assign(window, { painted: Promise.all(selectors.map(painted)) });
}

/**
 * A first visit.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} folder
 * @param {string} fragment
 * @param {string[]} selectors
 * @returns {Promise<number[]>} The milliseconds until each.
 */
async function visit(browser, folder, fragment, selectors) {
  const server = await serve({ mounts: new Map([["/", folder]]), cacheControl: "max-age=600" });
  const link = await slowLink(server.port);
  const context = await browser.newContext({ viewport: { width: 820, height: 1180 } });
  try {
    const page = await context.newPage();
    await page.addInitScript(watch, selectors);
    await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.goto(`${link.origin}/${fragment}`, { waitUntil: "domcontentloaded" });
    return await page.evaluate("painted");
  } finally {
    await context.close();
    link.stop();
    await server.stop();
  }
}

/** @type {import("./main.js").Measurement} */
export async function* start(page) {
  const [baseline, site] = [process.env.BASELINE, resolve(process.env.DIST ?? "dist")];
  if (!baseline) throw new Error("BASELINE names no folder. Run scripts/bench, which builds the baseline page.");
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  /** @type {number[][]} */
  const rounds = [];
  while (rounds.length < ROUNDS) {
    rounds.push([
      ...(await visit(browser, baseline, "", ["#code"])),
      // early.js gives the screen its class once it listens.
      ...(await visit(browser, site, "", ["#loading.listening", "#app .start"])),
      ...(await visit(browser, site, `#/code/${CODE}`, [".outcome .code", ".review"])),
    ]);
  }
  const [bare, ...times] = rounds[0].map((_, at) => percentile(rounds.map((round) => round[at]), 50));
  const figures = [
    { name: "The start screen takes input", aim: 1 },
    { name: "  the app's own replaces it" },
    { name: "A code link shows its answer", aim: 2.3 },
    { name: "  its whole review follows" },
  ];
  for (const [at, figure] of figures.entries()) {
    yield { ...figure, value: times[at] / bare, unit: "×", detail: `${Math.round(times[at])} ms against ${Math.round(bare)} ms` };
  }
}
