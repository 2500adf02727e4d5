/** @file Writes a site's service worker, stamped with the hash of every file of the release. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { fingerprint, hashFiles, releaseFiles } from "./files.js";

/**
 * @param {string} site A finished site. Any later change to its release needs a new stamp.
 * @returns {string} The release's id.
 */
export function stamp(site) {
  const source = readFileSync(new URL("../../public/sw.js", import.meta.url), "utf8");
  const { code } = transformSync(source, { minify: true, target: "es2020" });
  const files = hashFiles(site, releaseFiles(site));
  const id = fingerprint([files, code]);
  const page = readFileSync(join(site, "index.html"), "base64");
  writeFileSync(join(site, "sw.js"), `const STAMP=${JSON.stringify({ id, assets: assetsOf(site), files, page })};\n${code}`);
  return id;
}

/**
 * @param {string} site
 * @returns {string} The folder of the site's code, as its page names it.
 */
export function assetsOf(site) {
  const assets = /data-assets="([^"]+)"/.exec(readFileSync(join(site, "index.html"), "utf8"))?.[1];
  if (!assets) throw new Error(`${site}/index.html names no assets folder`);
  return assets;
}
