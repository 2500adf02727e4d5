/** @file The time until a first answer, on a slow link and a slow CPU, beside the bare Leptos page's. */
import { resolve } from "node:path";
import { serve } from "../site/server.js";
import { untilAnswered } from "./job.js";
import { slowLink } from "./link.js";
import { percentile } from "./trace.js";

const ROUNDS = 3;

/**
 * A first visit.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} folder
 * @param {Parameters<typeof untilAnswered>[2]} job
 * @returns {Promise<number>} The milliseconds until its answer.
 */
async function visit(browser, folder, job) {
  const server = await serve({ mounts: new Map([["/", folder]]), cacheControl: "max-age=600" });
  const link = await slowLink(server.port);
  const context = await browser.newContext({ viewport: { width: 820, height: 1180 } });
  try {
    const page = await context.newPage();
    await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    return await untilAnswered(page, `${link.origin}/`, job);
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
    rounds.push([await visit(browser, baseline, "bare"), await visit(browser, site, "drive"), await visit(browser, site, "code")]);
  }
  const [bare, ...times] = rounds[0].map((_, at) => percentile(rounds.map((round) => round[at]), 50));
  const figures = [{ name: "Time until a drive has a size", aim: 3.5 }, { name: "Time until a code link shows its review" }];
  for (const [at, figure] of figures.entries()) {
    yield { ...figure, value: times[at] / bare, unit: "×", detail: `${Math.round(times[at])} ms against ${Math.round(bare)} ms` };
  }
}
