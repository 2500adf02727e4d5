/** @file How the time to read a log grows with its header: ten times the input against once. The logs are synthetic. */
import { growth, joined } from "./growth.js";

/** @type {(header: string, extra: number) => string} */
const table = (header, extra) => `${header}\n${joined(5, (at) => `${at},${90 + at}${",1".repeat(extra)}`, "\n")}\n`;

/** @param {number} columns */
const wide = (columns) => table(`time_s,torque_kNm,${joined(columns, (at) => `c${at}`, ",")}`, columns);

/** @type {import("./growth.js").Input[]} */
const INPUTS = [
  ["A column name of 3,000 words", 3000, (size) => table(`time_s,torque ${"word ".repeat(size)}[kNm]`, 0)],
  ["2,000 columns under 2,000 lines of notes", 2000, (size) => `${joined(size, (at) => `Note ${at},text`, "\n")}\n${wide(size)}`],
  ["40,000 columns", 40_000, wide],
  ["A line of 200,000 times ` (a`", 200_000, (size) => `x${" (a".repeat(size)}\n${table("time_s,torque_kNm", 0)}`],
];

/** @type {import("./main.js").Measurement} */
export const logGrowth = (page) => growth(page, "readLog", INPUTS, { allowDoubts: true });
