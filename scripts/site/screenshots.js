/** @file Takes the pictures in docs/images from the built site: `node scripts/site/screenshots.js`. */
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

/** @param {string} path From the checkout's root. */
const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const server = await serve({ mounts: new Map([["/", at("dist")]]) });
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.origin);
  await page.getByRole("button", { name: "Open stand 5" }).click();
  await page.getByRole("link", { name: "Size and material" }).click();
  await page.locator(".map").waitFor();
  await page.screenshot({ path: at("docs/images/wizard.png") });
  await page.locator("#tools").click();
  await page.getByRole("link", { name: "3D view" }).click();
  await page.getByRole("button", { name: "Half section" }).click();
  await page.locator("canvas").screenshot({ path: at("docs/images/model.png") });

  const tablet = await browser.newPage({ viewport: { width: 1180, height: 820 }, locale: "de" });
  await tablet.goto(server.origin);
  await tablet.getByRole("button", { name: "Gerüstliste einlesen" }).click();
  await tablet.locator("#list-file").setInputFiles(at("tests/fixtures/stands.csv"));
  await tablet.locator(".import .primary").click();
  await tablet.locator("#tally .sized").waitFor();
  await tablet.screenshot({ path: at("docs/images/overview.png") });
} finally {
  await browser.close();
  await server.stop();
}
