/** @file The page of `trunk serve`, made without Trunk: its hook, and the built site's modules in place of its own. */
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/site/server.js";
import { assetsOf } from "../../scripts/site/stamp.js";
import { download } from "../browser/support/mill.js";
import { DIST } from "../browser/support/server.js";
import { Wizard } from "../browser/support/wizard.js";
import { text } from "./support/archive.js";
import { ROOT, expect, test } from "./support/fixtures.js";

test("Trunk's hook writes a page that sizes a stand and makes its PDF", async ({ page, folder }) => {
  const setting = (name) => [...text(ROOT, "Trunk.toml").matchAll(new RegExp(`^${name} = (.*)$`, "gm"))].map((line) => JSON.parse(line[1]));
  // scripts/lib/site.sh knows only one hook, and only links to binaries.
  expect(setting("stage")).toEqual(["post_build"]);
  expect(text(ROOT, "index.html")).not.toMatch(/data-trunk(?! rel="rust" data-bin=)/);

  const assets = join(DIST, assetsOf(DIST));
  const modules = readdirSync(assets).filter((name) => /\.wasm$|^(app|worker)\.js$/.test(name));
  for (const name of modules) cpSync(join(assets, name), join(folder, name));
  cpSync(join(ROOT, "index.html"), join(folder, "index.html"));
  execFileSync(setting("command")[0], setting("command_arguments")[0], { cwd: ROOT, env: { ...process.env, TRUNK_STAGING_DIR: folder } });

  const server = await serve({ mounts: new Map([["/", folder]]) });
  try {
    await page.goto(server.origin);
    await page.getByRole("button", { name: "Open stand 5" }).click();
    const wizard = new Wizard(page);
    await expect(wizard.code).toHaveText("A2AB1C2802300");
    await wizard.goTo("review");
    expect((await download(page, "Download PDF")).bytes.toString("latin1")).toMatch(/^%PDF-/);
  } finally {
    await server.stop();
  }
});
