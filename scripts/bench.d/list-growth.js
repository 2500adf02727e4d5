/** @file How the time to read a stand list grows: ten times the input against once. */
import { growth, joined } from "./growth.js";

const LIST = "Stand,Motor power [kW],Gear ratio\nA,600,27\n";

/** @type {(cells: string) => string} */
const page = (cells) => `<table><tr><td>Stand<td>Motor power [kW]<tr><td>A<td>${cells}</table>`;

/** @type {import("./growth.js").Input[]} */
const INPUTS = [
  ["5,000 stands", 5000, (size) => LIST + joined(size - 1, (at) => `S${at},${300 + at},27`, "\n")],
  ["1,000 columns", 1000, (size) => LIST.replaceAll("\n", (_, at) => `,${joined(size - 3, (column) => (at < 40 ? `Item ${column} [mm]` : "1"), ",")}\n`)],
  ["A header of x, 20,000 commas and y", 20_000, (size) => `x${",".repeat(size)}y\n${LIST}`],
  ["A CSV padded to 16,380 columns, with a ;", 16_380, (size) => LIST.replace("Stand", "Stand;").replaceAll("\n", `${",".repeat(size - 3)}\n`)],
  ["A header of x and 3,000 times kW", 3000, (size) => LIST.replace("Gear ratio", `x${" kW".repeat(size)}`)],
  ["10,000 selectors on one long rule", 10_000, (size) => `<html><style>${joined(size, (at) => `.c${at}`, ",")}{${"color:red;".repeat(size)}}</style>${page("600")}`],
  ["A cell with 50,000 sup elements", 50_000, (size) => page(`600${"<sup>1</sup>".repeat(size)}`)],
];

/** @type {import("./main.js").Measurement} */
export const listGrowth = (blank) => growth(blank, "readStands", INPUTS);
