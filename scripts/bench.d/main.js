/** @file Runs the measurements on the built site, and prints each figure beside its limit. */
import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../site/chromium.js";
import { serve } from "../site/server.js";
import { keystrokes } from "./keystrokes.js";
import { memory } from "./memory.js";
import { reference, stands } from "./stands.js";
import { start } from "./start.js";
import { weight } from "./weight.js";

/**
 * @typedef {{ name: string, value: number, unit: string, limit?: number, detail?: string }} Figure
 * @typedef {(page: import("@playwright/test").Page) => AsyncIterable<Figure>} Measurement
 * It gets a blank page in a fresh profile, whose base URL is the site.
 */

/** @type {Record<string, Measurement>} */
const MEASUREMENTS = { weight, start, keystrokes, memory, stands, reference };

/** @param {Figure} figure */
function report({ name, value, unit, limit, detail = "" }) {
  const missed = limit !== undefined && !(value <= limit);
  if (missed) process.exitCode = 1;
  const outcome = limit === undefined ? "" : `${missed ? "MISSED" : "within"} ${limit}`;
  const amount = value.toFixed(unit === "×" ? 2 : unit ? 1 : 0).padStart(7);
  console.log(`${name.padEnd(44)}${amount} ${unit.padEnd(3)} ${outcome.padEnd(11)} ${detail}`.trimEnd());
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASUREMENTS);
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
