/** @file Playwright's `test`, with a folder outside the checkout and a watch for errors in the page. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };

export const ROOT = resolve(fileURLToPath(new URL("../../..", import.meta.url)));

async function temporaryFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "mill-spindle-"));
  await use(folder);
  rmSync(folder, { recursive: true });
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: ({}, use) => temporaryFolder(use),

  /** A folder that outlives one test. */
  // eslint-disable-next-line no-empty-pattern
  sharedFolder: [({}, use) => temporaryFolder(use), { scope: "worker" }],

  page: async ({ page }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    await use(page);
    expect(problems).toEqual([]);
  },
});
