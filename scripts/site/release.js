/**
 * @file Turns the assembled page and the bound modules into the site that is published.
 * Usage: node release.js <their folder> <site folder> <release | debug>
 */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { OWNERS_FILES, STAYS_AT_ROOT, fingerprint, hashFiles, listFiles } from "./files.js";
import { releasePage } from "./page.js";
import { Refusal, publish } from "./publish.js";
import { shrink } from "./shrink.js";
import { stamp } from "./stamp.js";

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

const built = mkdtempSync(join(tmpdir(), "mill-spindle-"));
try {
  for (const path of paths) cpSync(join(stage, path), join(built, code.includes(path) ? assets : "", path));
  writeFileSync(join(built, "index.html"), page);
  const id = stamp(built);
  for (const note of publish(built, site)) console.log(note);
  console.log(`Wrote ${profile} build ${id} to ${site}`);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(built, { recursive: true });
}
