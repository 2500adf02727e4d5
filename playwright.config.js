import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/site/chromium.js";

const touch = { hasTouch: true, isMobile: true };
/** The tablet has the phone's touch, so it runs only the tours and the files in which its own layout matters. */
const ON_TABLET = /axe is clean|\b(answers|embed|grid|installed|languages|model|review|sizing|typing)\.spec/;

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
  projects: [
    { name: "phone", grepInvert: /@once/, use: { viewport: { width: 360, height: 740 }, ...touch } },
    { name: "tablet", grep: ON_TABLET, grepInvert: /@once/, use: { viewport: { width: 820, height: 1180 }, ...touch } },
    { name: "desktop", use: { viewport: { width: 1440, height: 900 } } },
  ],
});
