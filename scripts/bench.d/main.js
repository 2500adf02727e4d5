/** @file Runs the measurements on the built site, and prints each figure beside its limit. */
import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../site/chromium.js";
import { serve } from "../site/server.js";
import { cost } from "./cost.js";
import { grid, keystrokes } from "./keystrokes.js";
import { listGrowth } from "./list-growth.js";
import { log } from "./log.js";
import { logGrowth } from "./log-growth.js";
import { memory } from "./memory.js";
import { reference, stands } from "./stands.js";
import { start } from "./start.js";
import { view } from "./view.js";
import { weight } from "./weight.js";

/**
 * @typedef {{ name: string, value: number, unit: string, limit?: number, aim?: number, detail?: string }} Figure
 * A missed limit fails the run. A missed aim is only reported.
 * @typedef {(page: import("@playwright/test").Page) => AsyncIterable<Figure>} Measurement
 * It gets a blank page in a fresh profile, whose base URL is the site.
 */

/** @type {Record<string, Measurement>} */
const MEASUREMENTS = { weight, start, keystrokes, grid, view, log, listGrowth, logGrowth, memory, stands, reference, cost };
/** These take under five minutes together. */
const USUAL = ["weight", "start", "keystrokes", "grid", "view", "log"];

/** @param {Figure} figure */
function report({ name, value, unit, limit, aim, detail = "" }) {
  if (limit !== undefined && !(value <= limit)) process.exitCode = 1;
  const bound = limit ?? aim;
  const outcome = bound === undefined ? "" : `${value <= bound ? "within" : "MISSED"} ${bound}`;
  const amount = value.toFixed(unit === "×" ? 2 : unit ? 1 : 0).padStart(7);
  console.log(`${name.padEnd(44)}${amount} ${unit.padEnd(3)} ${outcome.padEnd(11)} ${detail}`.trimEnd());
}

const names = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
if (!names.every((name) => Object.hasOwn(MEASUREMENTS, name))) {
  console.error(`Usage: scripts/bench [${Object.keys(MEASUREMENTS).join("] [")}]`);
  process.exit(2);
}

const mounts = new Map([["/", resolve(process.env.DIST ?? "dist")]]);
if (process.env.REFERENCE) mounts.set("/reference/", resolve(process.env.REFERENCE));
const server = await serve({ mounts });
const browser = await chromium.launch(launchOptions());
try {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}; Chromium ${browser.version()}`);
  for (const name of names) {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({ baseURL: server.origin, viewport, serviceWorkers: "block" });
    console.log();
    for await (const figure of MEASUREMENTS[name](await context.newPage())) report(figure);
    await context.close();
  }
} finally {
  await browser.close();
  await server.stop();
}
