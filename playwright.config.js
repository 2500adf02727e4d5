import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/site/chromium.js";

const touch = { hasTouch: true, isMobile: true };

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These limits only end a hung test; no test measures time.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { launchOptions: launchOptions(), locale: "en-GB", screenshot: "only-on-failure" },
  // Every test runs on the desktop. Tag one @phone or @layout if the width or touch can change its result.
  projects: [
    { name: "phone", grep: /@layout|@phone/, use: { viewport: { width: 360, height: 740 }, ...touch } },
    { name: "tablet", grep: /@layout/, use: { viewport: { width: 820, height: 1180 }, ...touch } },
    { name: "desktop", use: { viewport: { width: 1440, height: 900 } } },
  ],
});
