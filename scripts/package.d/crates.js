/** @file The crates that the wasm modules are built from, and their licences. */
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const WASM = "wasm32-unknown-unknown";

/** @typedef {{ id: string, name: string, version: string, license: string | null, authors: string[], manifest_path: string }} Crate */

/** @param {string[]} args */
const cargo = (...args) => execFileSync("cargo", [...args, "--features=split", "--locked", "--quiet"], { encoding: "utf8", maxBuffer: 1 << 28 });

/** @returns {{ own: Crate, linked: Crate[] }} This package, and its dependencies that are not build tools. */
export function metadata() {
  /** @type {{ packages: Crate[], workspace_members: string[], resolve: { root: string } }} */
  const { packages, workspace_members: ours, resolve } = JSON.parse(cargo("metadata", "--format-version=1", `--filter-platform=${WASM}`));
  const tree = cargo("tree", `--target=${WASM}`, "--edges=normal,no-proc-macro", "--prefix=none").split("\n");
  const [own] = packages.filter(({ id }) => id === resolve.root);
  return { own, linked: packages.filter((crate) => !ours.includes(crate.id) && tree.includes(`${crate.name} v${crate.version}`)) };
}

/**
 * @param {Crate[]} crates
 * @returns {string} A list of the crates, then each distinct licence text under the crates that ship it.
 */
export function crateLicences(crates) {
  /** @type {Map<string, string[]>} */
  const users = new Map();
  for (const crate of crates) {
    for (const text of licenceTexts(crate)) users.set(text, [...(users.get(text) ?? []), `${crate.name} ${crate.version}`]);
  }
  const list = crates.map(({ name, version, license, authors }) => [`${name} ${version}`, license, ...authors].filter(Boolean).join("; "));
  const texts = [...users].map(([text, names]) => `${names.join(", ")}\n\n${text}`);
  return `${[list.join("\n"), ...texts].join(`\n\n${"=".repeat(78)}\n`)}\n`;
}

/**
 * @param {Crate} crate
 * @returns {string[]}
 */
function licenceTexts(crate) {
  const folder = dirname(crate.manifest_path);
  return readdirSync(folder)
    .filter((name) => /^(licen[cs]e|copying|copyright|notice|unlicense)/i.test(name) && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => readFileSync(join(folder, name), "utf8").trim());
}
