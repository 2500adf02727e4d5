/** @file Finds out which files of a site's folder an earlier build wrote. */
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { OWNERS_FILES, STAYS_AT_ROOT, integrity } from "./files.js";

/** The build's list of what it wrote, in the site's folder. Each line is a hash, a space and a path. */
export const RECORD = ".mill-spindle-files";

/** Builds that kept no record wrote these beside the files of their stamp. */
const UNRECORDED = [
  "sha256-GuS5Xgg7V4Pkm7XgvMuxdZuwzh2JwQ4SGfgyLGGvjkw= config.json",
  "sha256-Ux2YWm3dJVZ0ssWAqyhLSwumhR6K1BrVpcwq4xZ665c= contracts/mill-spindle.d.ts",
  "sha256-fly+/TuxbMWZpI8Z7bTlb6RZWaBP1eeqLijsjjSd7W4= contracts/project.schema.json",
  "sha256-7ilnsfHosNYTOgXaE/g4IrcOCVfQBXSuh1gNRo84EDQ= example/host.css",
  "sha256-MVaIsCDgRf02K5QRxn/2cfpmpFwJli2Vtz3S3td4MfI= example/host.html",
  "sha256-KjEZnNs9VoqTYm8A9X+mt20MJUym0Z4Qru8diUB/ml0= example/host.js",
];

/** @type {(path: string, content: Buffer) => string} */
export const recordLine = (path, content) => `${integrity(content)} ${path}`;

/** @type {(line: string) => string} */
export const pathOf = (line) => line.slice(line.indexOf(" ") + 1);

/**
 * Follows no symbolic link below the site's folder.
 * @param {string} site
 * @param {string} path
 * @returns {Buffer | "absent" | "blocked"} A plain file's content. "blocked" if anything else is there or on the way to it.
 */
export function look(site, path) {
  const parts = path.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const found = lstatSync(join(site, ...parts.slice(0, depth)), { throwIfNoEntry: false });
    if (!found) return "absent";
    if (!(depth < parts.length ? found.isDirectory() : found.isFile())) return "blocked";
  }
  return readFileSync(join(site, path));
}

/** @type {(path: string) => boolean} A list that is read back may be damaged, and must not lead elsewhere. */
const isBuildPath = (path) =>
  path.split("/").every((part) => /^[^.\\\0][^\\\0]*$/.test(part)) &&
  [STAYS_AT_ROOT, OWNERS_FILES, /^assets\/[\da-f]{16}\//].some((pattern) => pattern.test(path));

/**
 * @param {string} site
 * @returns {string[]} Record lines for the release that the site's service worker names, if it is ours.
 */
function stamped(site) {
  const worker = look(site, "sw.js");
  if (typeof worker === "string" || !worker.includes("mill-spindle ")) return [];
  try {
    const { files } = JSON.parse(/^const STAMP=(.*);$/m.exec(worker.toString())?.[1] ?? "");
    return [recordLine("sw.js", worker), ...Object.entries(files).map(([path, hash]) => `${hash} ${decodeURI(path)}`)];
  } catch {
    return [];
  }
}

/**
 * @param {string} site
 * @returns {Set<string>} A record line for each file that an earlier build wrote. None if there was no such build.
 */
export function writtenEarlier(site) {
  const [record, release] = [look(site, RECORD), stamped(site)];
  const beside = typeof record !== "string" ? record.toString().split("\n") : release.length > 0 ? UNRECORDED : [];
  return new Set([...release, ...beside].filter((line) => isBuildPath(pathOf(line))));
}
