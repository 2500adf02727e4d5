/** @file Takes the pictures in docs/images from the built site: `node scripts/site/screenshots.js`. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

/** Longer than the app's guard against double taps, and than its pause before a verdict. */
const PAUSE_MS = 800;

/** @param {string} path From the checkout's root. */
const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const guide = readFileSync(at("docs/guide.md"), "utf8");
const server = await serve({ mounts: new Map([["/", process.env.DIST ?? at("dist")]]) });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, locale: "en-GB" });

/** @param {string} name Of a button or a link. */
async function press(name) {
  await page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click();
  await page.waitForTimeout(PAUSE_MS);
}

/** @param {string} label Of a field. It gets the text that the guide's table gives it. */
async function fill(label) {
  const text = guide.split(`| ${label} | `)[1].split(" |")[0];
  const field = page.locator("main").getByLabel(label, { exact: true });
  await (label === "Mill type" ? field.selectOption(text) : field.fill(text));
  await field.blur();
}

/**
 * @param {string} name Of the picture.
 * @param {string} selector The part of the page that it shows.
 * @param {string} [last] The element below which it is cut off.
 */
async function take(name, selector, last = selector) {
  await page.mouse.move(0, 0);
  await page.locator(selector).first().scrollIntoViewIfNeeded();
  await page.waitForTimeout(PAUSE_MS);
  const [part, end] = await Promise.all([selector, last].map((own) => page.locator(own).first().boundingBox()));
  if (!part || !end) throw new Error(`The page does not show what ${name}.png needs.`);
  const margin = last === selector ? 0 : 8;
  await page.screenshot({ path: at(`docs/images/${name}.png`), clip: { ...part, height: end.y + end.height + margin - part.y } });
}

try {
  await page.goto(server.origin);
  await press("Size a gear spindle");
  for (const label of ["Mill type", "Motor power", "Motor base speed", "Motor max speed", "Gear ratio"]) await fill(label);
  await take("guide-drive", "main", ".group:has(#gearRatio)");
  await press("Next: Geometry");
  for (const label of ["Min roll diameter", "Roll neck diameter", "Pinion centres", "Pinion shaft diameter", "Distance between shaft ends", "Load angle"]) await fill(label);
  await press("Size and material");
  await page.screenshot({ path: at("docs/images/wizard.png"), clip: { x: 0, y: 0, width: 1280, height: 852 } });
  await take("guide-sizes", ".map");
  await press("Next: Review");
  await take("guide-review", "main", ".group:has-text('Assumptions')");
  await page.locator("#tools").click();
  await page.waitForTimeout(PAUSE_MS);
  await press("3D view");
  await press("Half section");
  await take("model", "canvas");

  await press("Mill Spindle Configurator");
  await press("Import a stand list");
  await page.getByLabel("Paste cells").fill(guide.split("```csv\n")[1].split("```")[0]);
  await take("guide-question", "#questions");
  await press("Min roll diameter, mm");
  await press("Import 3 stands");
  await page.getByLabel("3 stands need: Load angle").fill("1.5");
  await page.keyboard.press("Enter");
  await take("guide-grid", ".group:has(#tally)", ".stands");
  await take("guide-enquiry", ".group:has-text('Send enquiry')");
} finally {
  await browser.close();
  await server.stop();
}
