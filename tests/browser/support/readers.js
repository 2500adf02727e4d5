/** @file Other people's programs, reading what the app writes. `scripts/test` puts them on PATH. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "./fixtures.js";

const SCRIPT = fileURLToPath(new URL("readers.py", import.meta.url));

/** A reader that so much as warns fails the test. */
function run(program, ...words) {
  const { error, status, stdout, stderr } = spawnSync(program, words, { encoding: "utf8", maxBuffer: 2 ** 26 });
  expect({ error, status, stderr }, program).toEqual({ error: undefined, status: 0, stderr: "" });
  return stdout;
}

/** Each page's text, with one space wherever there is any. */
export function pdfPages(path) {
  return run("pdftotext", "-layout", path, "-").split("\f").slice(0, -1).map((page) => page.replace(/\s+/g, " "));
}

/** The addresses that can be clicked. */
export function pdfLinks(path) {
  return [...new Set(run("pdfinfo", "-url", path).match(/https?:\S+/g))];
}

/** The pixels of each picture on the first page, as text. */
export function pdfStencils(path) {
  const folder = mkdtempSync(`${path}-`);
  run("pdfimages", "-l", "1", path, join(folder, "image"));
  return readdirSync(folder).map((name) => readFileSync(join(folder, name), "base64"));
}

/** The QR codes on a page, as a camera would see them at 150 dots per inch. */
export function pdfCodes(path, page) {
  run("pdftoppm", "-r", "150", "-f", `${page}`, "-singlefile", "-png", path, path);
  return imageCodes(`${path}.png`);
}

export function imageCodes(path) {
  return JSON.parse(run("python3", SCRIPT, "qr", path));
}

/** `{ complaints, units, texts, layers }`, where a layer is `[left, bottom, right, top]`. */
export function readDxf(path) {
  return JSON.parse(run("python3", SCRIPT, "dxf", path));
}

/** The rows of an `xlsx` or `csv` file. */
export function sheetRows(kind, path) {
  return JSON.parse(run("python3", fileURLToPath(new URL("read_sheet.py", import.meta.url)), kind, path));
}

/** The events of an iCalendar file, as `{ uid, summary, start, end, errors }`. */
export function calendarEvents(path) {
  return JSON.parse(run("python3", fileURLToPath(new URL("read_calendar.py", import.meta.url)), path));
}

/** Each STEP file as `{ name, parts, faults }`, where a part is `{ name, volume, box, isSound }`. */
export function readSteps(paths) {
  return JSON.parse(run("python3", fileURLToPath(new URL("read_step.py", import.meta.url)), ...paths));
}

/** The rainflow counts of each series in a JSON file, as `[range, count]`. */
export function countCycles(path) {
  return JSON.parse(run("python3", fileURLToPath(new URL("count_cycles.py", import.meta.url)), path));
}

/** Unpacks a ZIP file beside itself, and gives each file's path by its name. */
export function unzip(path) {
  const folder = mkdtempSync(`${path}-`);
  run("python3", "-m", "zipfile", "--extract", path, folder);
  return Object.fromEntries(readdirSync(folder).sort().map((name) => [name, join(folder, name)]));
}

/** Several files at once, as `readDxf` gives each. */
export function readDxfs(paths) {
  return run("python3", SCRIPT, "dxf", ...paths).trim().split("\n").map((line) => JSON.parse(line));
}
