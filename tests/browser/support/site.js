/** @file A `test` with a site whose owner edits its files, and other sites that embed it. */
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../../scripts/site/server.js";
import { DIST } from "./server.js";
import { Wizard, expect, test as base } from "./wizard.js";

export { expect };

export const test = base.extend({
  /** The built site, served from a folder of the test's own. */
  site: async ({ server }, use, testInfo) => {
    const folder = testInfo.outputPath("site");
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(DIST)) (name === "config.json" ? cpSync : symlinkSync)(join(DIST, name), join(folder, name));
    server.mount(new URL(server.url).pathname, folder);
    const write = (name, text) => writeFileSync(join(folder, name), text);
    const remove = (name) => rmSync(join(folder, name));
    await use({ write, remove, configure: (config) => write("config.json", JSON.stringify(config)) });
    rmSync(folder, { recursive: true });
  },

  /** Starts another origin, with a copy of the example page whose frame points at the app and has any further attributes given. */
  startHost: async ({ server, problems }, use, testInfo) => {
    const folder = testInfo.outputPath("host");
    cpSync(join(DIST, "example"), folder, { recursive: true });
    const file = join(folder, "host.html");
    const example = readFileSync(file, "utf8");
    const hosts = [];
    await use(async (attributes = "") => {
      writeFileSync(file, example.replace('src="../"', `src="${server.url}" ${attributes}`));
      const host = await serve({ mounts: new Map([["/", folder]]) });
      hosts.push(host);
      return host.origin;
    });
    for (const host of hosts) await host.stop();
    const expected = (problem) => hosts.some(({ origin }) => problem.startsWith(`Request to another origin: ${origin}/`));
    problems.splice(0, Infinity, ...problems.filter((problem) => !expected(problem)));
  },
});

/** Has the device lack a share sheet, and returns a function that gives the `mailto:` address on offer. */
export async function preparedMail(page) {
  await page.addInitScript(() => delete Navigator.prototype.canShare);
  return () => page.getByRole("link", { name: "Open the e-mail" }).getAttribute("href");
}

/** Opens a host page. Returns the app in its frame, and every message that the page has had. */
export async function openHost(page, url) {
  await page.addInitScript(() => {
    window.messages = [];
    addEventListener("message", ({ data }) => window.messages.push(data));
    delete Navigator.prototype.canShare;
  });
  await page.goto(url);
  const frame = page.frameLocator("#configurator");
  await expect(frame.locator(".masthead")).toBeVisible();
  return { app: new Wizard(frame), frame, messages: () => page.evaluate(() => window.messages) };
}
