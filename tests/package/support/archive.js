/** @file A `test` with the packed archive, installed by its guide's own commands. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { DIST } from "../../browser/support/server.js";
import { ROOT, expect, test as base } from "./fixtures.js";

export const text = (...path) => readFileSync(join(...path), "utf8");

/** The first code block of a language in one of the docs. */
export const block = (language, page = "deploying.md") => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(text(ROOT, "docs", page))[1];

export const tryPack = (site, out) => spawnSync(join(ROOT, "scripts/package"), ["--site", site, "--out", out], { encoding: "utf8" });

export function pack(site, out) {
  const { status, stdout, stderr } = tryPack(site, out);
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

/** Runs the guide's own commands, with the web root in `folder`. Returns the site's folder. */
export function install(archive, folder) {
  const commands = block("sh").replaceAll("/var/www", join(folder, "www")).replaceAll("mill-spindle-VERSION", basename(archive, ".tar.gz"));
  for (const file of [archive, `${archive}.sha256`]) cpSync(file, join(folder, basename(file)));
  execFileSync("sh", ["-ec", commands], { cwd: folder });
  return join(folder, "www/spindles");
}

export const test = base.extend({
  archive: [({ sharedFolder }, use) => use(pack(DIST, sharedFolder)), { scope: "worker", timeout: 600_000 }],
  site: ({ archive, folder }, use) => use(install(archive, folder)),
});
