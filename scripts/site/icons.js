/** @file Renders public/icons/ from public/icon.svg. Run `node scripts/site/icons.js` after changing the mark. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";

const folder = new URL("../../public/", import.meta.url);
const rounded = readFileSync(new URL("icon.svg", folder), "utf8");

/**
 * @param {number} scale The mark's size, chosen to stay inside the platform's own mask.
 * @returns {string} The icon with a background that runs to the edges.
 */
function fullBleed(scale) {
  return rounded.replace(/ rx="\d+"/, "").replace('id="mark"', `transform="translate(${32 * (1 - scale)} ${32 * (1 - scale)}) scale(${scale})"`);
}

const icons = [
  { name: "icon-192", size: 192, svg: rounded },
  { name: "icon-512", size: 512, svg: rounded },
  { name: "maskable-512", size: 512, svg: fullBleed(0.75) },
  { name: "apple-touch-icon", size: 180, svg: fullBleed(0.9) },
];

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
for (const { name, size, svg } of icons) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
  await page.screenshot({ path: fileURLToPath(new URL(`icons/${name}.png`, folder)), omitBackground: true });
}
await browser.close();
