/** @file Puts a build into the site's folder. It replaces or removes only what an earlier build wrote. */
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { OWNERS_FILES, listFiles } from "./files.js";
import { RECORD, look, pathOf, recordLine, writtenEarlier } from "./written.js";

/** The folder is not fit for a build. Nothing in it has been changed. */
export class Refusal extends Error {}

/** An install from the archive has these beside each file, and a server would go on sending them. */
const UNPACKERS = { ".gz": gunzipSync, ".br": brotliDecompressSync };

/** The page and the service worker go last, so that neither names a file that has yet to arrive. */
const LAST = ["index.html", "sw.js"];

/**
 * @param {string} built A finished, stamped site.
 * @param {string} site
 * @returns {string[]} What the owner should know.
 * @throws {Refusal}
 */
export function publish(built, site) {
  mkdirSync(site, { recursive: true });
  const earlier = writtenEarlier(site);
  const files = new Map(listFiles(built).map((path) => [path, readFileSync(join(built, path))]));
  const lines = [...files].map(([path, content]) => recordLine(path, content));
  const ours = new Set([...earlier, ...lines]);
  /** @type {(path: string) => boolean} */
  const isReplaceable = (path) => {
    const found = look(site, path);
    return found === "absent" || (found !== "blocked" && ours.has(recordLine(path, found)));
  };
  const changed = [...files.keys()].filter((path) => !isReplaceable(path));
  const [kept, edited] = [changed.filter((path) => OWNERS_FILES.test(path)), changed.filter((path) => !OWNERS_FILES.test(path))];
  checkFolder(site, earlier, edited);

  // With both builds on record, the next one can finish what an interruption leaves.
  replace(site, RECORD, [...ours].join("\n"));
  const notes = [...kept.map((path) => `Kept your ${path}`), ...edited.map((path) => `${path} was edited. Your version is now ${setAside(site, path)}`)];
  for (const [path, content] of [...files].sort(([a], [b]) => LAST.indexOf(a) - LAST.indexOf(b))) {
    if (!kept.includes(path)) replace(site, path, content);
  }
  for (const path of new Set([...earlier].map(pathOf))) {
    removePacked(site, path, earlier);
    if (!files.has(path) && isReplaceable(path)) remove(site, path);
  }
  replace(site, RECORD, lines.join("\n"));
  return notes;
}

/**
 * @param {string} site
 * @param {Set<string>} earlier
 * @param {string[]} edited The release's paths at which the folder holds something that no build wrote.
 * @throws {Refusal}
 */
function checkFolder(site, earlier, edited) {
  const written = new Set([...earlier].map(pathOf));
  // Another site may have replaced ours and left the hidden record behind. A host's additions leave the page ours.
  const isForeign = edited.includes("sw.js") || (edited.includes("index.html") && !look(site, "index.html").includes('data-assets="assets/'));
  if (isForeign || (earlier.size === 0 && readdirSync(site).some((name) => !name.startsWith(".")))) {
    throw new Refusal(`${site} holds files that are not an earlier build. Empty it or choose another folder.`);
  }
  const obstacle = edited.find((path) => !written.has(path) || look(site, path) === "blocked");
  if (obstacle) throw new Refusal(`${join(site, obstacle)} is needed, but a link, a folder or a file of yours is in the way. Move it or choose another folder.`);
}

/**
 * A reader gets the whole old file or the whole new one.
 * @param {string} site
 * @param {string} path
 * @param {Buffer | string} content
 */
function replace(site, path, content) {
  const folder = dirname(join(site, path));
  const draft = join(folder, `.draft-${randomUUID()}`);
  mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(draft, content);
    renameSync(draft, join(site, path));
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * @param {string} site
 * @param {string} path
 * @returns {string} The file's new path.
 */
function setAside(site, path) {
  let number = 1;
  while (look(site, `${path}.edited-${number}`) !== "absent") number++;
  renameSync(join(site, path), join(site, `${path}.edited-${number}`));
  return `${path}.edited-${number}`;
}

/**
 * Removes a plain file, and each folder that this leaves empty.
 * @param {string} site
 * @param {string} path
 */
function remove(site, path) {
  if (typeof look(site, path) === "string") return;
  rmSync(join(site, path));
  for (let folder = dirname(path); folder !== "." && readdirSync(join(site, folder)).length === 0; folder = dirname(folder)) {
    rmdirSync(join(site, folder));
  }
}

/**
 * Removes the compressed forms of a file, where they hold what an earlier build wrote.
 * @param {string} site
 * @param {string} path
 * @param {Set<string>} earlier
 */
function removePacked(site, path, earlier) {
  for (const [ending, unpack] of Object.entries(UNPACKERS)) {
    const packed = look(site, path + ending);
    if (typeof packed === "string") continue;
    let content;
    try {
      content = unpack(packed);
    } catch {
      continue;
    }
    if (earlier.has(recordLine(path, content))) remove(site, path + ending);
  }
}
