/** @file Lists and hashes the files of a site. */
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} folder
 * @returns {string[]} The path of every file below the folder, relative to it, in name order.
 */
export function listFiles(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !path.split("/").some((part) => part.startsWith(".")))
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();
}

/** Files whose address must outlive a release. All others go in a folder named by their bytes. */
export const STAYS_AT_ROOT = /^(index\.html|sw\.js|manifest\.webmanifest|icon\.svg|icons\/.*)$/;

/** Files that a site's owner may edit or delete. They keep their address, and belong to no release. */
export const OWNERS_FILES = /^(config\.json|example\/.*|contracts\/.*)$/;

/**
 * @param {string} site
 * @returns {string[]} The files that the service worker holds, and checks against their hashes.
 */
export function releaseFiles(site) {
  return listFiles(site).filter((path) => path !== "sw.js" && !OWNERS_FILES.test(path));
}

/**
 * @param {string | Buffer} content
 * @returns {string} Its hash, as subresource integrity and CSP write it.
 */
export function integrity(content) {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}

/**
 * @param {string} folder
 * @param {string[]} paths
 * @returns {Record<string, string>} Each file's integrity hash, by its path as a URL writes it.
 */
export function hashFiles(folder, paths) {
  return Object.fromEntries(paths.map((path) => [encodeURI(path), integrity(readFileSync(join(folder, path)))]));
}

/**
 * @param {unknown} value
 * @returns {string} A short name that changes whenever the value does.
 */
export function fingerprint(value) {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}
