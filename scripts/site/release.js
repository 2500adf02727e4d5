/**
 * @file Turns Trunk's output into the site that is published.
 * Usage: node release.js <Trunk's output> <site folder> <release | debug>
 */
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { OWNERS_FILES, fingerprint, hashFiles, listFiles } from "./files.js";
import { releasePage } from "./page.js";
import { shrink } from "./shrink.js";
import { stamp } from "./stamp.js";

/** Files whose address must outlive a release. All others go in a folder named by their bytes. */
const STAYS_AT_ROOT = /^(index\.html|sw\.js|manifest\.webmanifest|icon\.svg|icons\/.*)$/;

const [stage, site, profile] = process.argv.slice(2);
const minify = profile === "release";

const paths = listFiles(stage).filter((path) => !path.startsWith("shell/") && path !== "boot.css");
const code = paths.filter((path) => !STAYS_AT_ROOT.test(path) && !OWNERS_FILES.test(path));
if (minify) await Promise.all(code.map((path) => shrink(join(stage, path))));
const assets = `assets/${fingerprint(hashFiles(stage, code))}/`;

const entry = { absWorkingDir: stage, entryPoints: ["shell/boot.js"] };
const [boot] = buildSync({ ...entry, bundle: true, format: "esm", target: "es2020", minify, write: false }).outputFiles;
await shrink(join(stage, "boot.css"));
const style = readFileSync(join(stage, "boot.css"), "utf8").trim();
const page = releasePage(readFileSync(join(stage, "index.html"), "utf8"), assets, boot.text, style, profile);

emptySite();
for (const path of paths) cpSync(join(stage, path), join(site, code.includes(path) ? assets : "", path));
writeFileSync(join(site, "index.html"), page);
console.log(`Wrote ${profile} build ${stamp(site)} to ${site}`);

/** Clears the site folder, unless it holds something other than an earlier build. */
function emptySite() {
  mkdirSync(site, { recursive: true });
  const entries = readdirSync(site).filter((name) => !name.startsWith("."));
  if (entries.length > 0 && !["index.html", "sw.js"].every((name) => existsSync(join(site, name)))) {
    console.error(`${site} holds files that are not an earlier build. Empty it or choose another folder.`);
    process.exit(1);
  }
  for (const name of entries) rmSync(join(site, name), { recursive: true });
}
