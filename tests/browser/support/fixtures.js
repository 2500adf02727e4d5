/** @file Playwright's `test`, with a server of its own and a watch for errors in every page. */
import { test as base, expect } from "@playwright/test";
import { tapDeliberately } from "./pace.js";
import { startServer } from "./server.js";

export { expect };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.dispose();
  },

  baseURL: ({ server }, use) => use(server.url),

  /** Whether the app's guard against double taps sees the test's own pace. */
  isHurried: [false, { option: true }],

  context: async ({ context, isHurried }, use) => {
    if (!isHurried) await context.addInitScript(tapDeliberately);
    await use(context);
  },

  /** Whatever is left in this list fails the test. A test that expects a problem takes it out. */
  problems: [
    async ({ context, server }, use) => {
      const problems = [];
      context.on("weberror", (event) => problems.push(`Page error: ${event.error().stack || event.error()}`));
      context.on("request", (request) => {
        const { origin, protocol } = new URL(request.url());
        if (!["data:", "mailto:"].includes(protocol) && origin !== server.origin) problems.push(`Request to another origin: ${request.url()}`);
      });
      context.on("console", (message) => {
        if (message.text().startsWith("CSP violation")) problems.push(message.text());
      });
      await context.addInitScript(() => {
        addEventListener("securitypolicyviolation", (event) => {
          console.error(`CSP violation: ${event.violatedDirective} blocked ${event.blockedURI}`);
        });
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

/** Waits until the app has replaced the loading state. */
export async function appReady(page) {
  await expect(page.locator("#app > *").first()).toBeAttached();
  await expect(page.locator("#loading")).toHaveCount(0);
  await expect(page.locator(".part-status")).toHaveCount(0);
  await expect(page.locator("#fatal")).toBeHidden();
}

/** Waits for `window.millSpindle`, as docs/api.md shows. */
export async function apiReady(page) {
  await page.evaluate(() => window.millSpindle !== undefined || new Promise((done) => addEventListener("mill-spindle:ready", () => done())));
}

/** Waits until the page would work without its server. */
export async function offlineReady(page) {
  await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
}

/** Makes the page look for a new release, as it does when the connection returns. */
export async function checkForUpdate(page) {
  await page.evaluate(() => dispatchEvent(new Event("online")));
}

/** Makes the page look for a new release, and waits until that is installed and announced. */
export async function updateReady(page) {
  // A check that is already under way may have been answered before the release came out.
  await expect(async () => {
    await checkForUpdate(page);
    await expect(page.locator("html")).toHaveAttribute("data-update", "ready", { timeout: 2000 });
  }).toPass({ timeout: 60_000 });
}

/** The release that the page runs: 1 as built, then 2, 3 and so on for each `server.publish()`. */
export function releaseOf(page) {
  return page.evaluate(() => Number(getComputedStyle(document.documentElement).getPropertyValue("--release") || 1));
}
