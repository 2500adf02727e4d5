/** @file The main job as it is delivered: in other browser engines, from the archive and from a clone. */
import { defineConfig } from "@playwright/test";
import browser from "../playwright.config.js";

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../test-results/delivery",
  // Each test starts a browser or a compiler of its own.
  workers: 1,
  forbidOnly: browser.forbidOnly,
  reporter: "list",
  // These limits only end a hung test.
  timeout: 600_000,
  expect: { timeout: 60_000 },
  use: { ...browser.use, actionTimeout: 60_000, viewport: { width: 820, height: 1180 } },
  projects: [
    { name: "engines", testDir: "cross-browser" },
    { name: "package", testDir: "package" },
  ],
});
