/** @file Makes a site's wasm, scripts and styles small. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { numberImports } from "./imports.js";
import { nameByLikeness } from "./reorder.js";

const WASM_OPT = fileURLToPath(new URL("../../node_modules/binaryen/bin/wasm-opt", import.meta.url));

/** What rustc emits by default for wasm32-unknown-unknown. */
const FEATURES = ["bulk-memory", "multivalue", "mutable-globals", "nontrapping-float-to-int", "reference-types", "sign-ext"];

/** The modules that are no part of the first load. */
const ON_DEMAND = ["full_bg.wasm", "worker_bg.wasm"];

/**
 * @param {string} file
 * @param {string[]} passes
 */
function optimise(file, passes) {
  const features = FEATURES.map((name) => `--enable-${name}`);
  execFileSync(process.execPath, [WASM_OPT, ...passes, ...features, file, "-o", file], { stdio: "inherit" });
}

/**
 * Rewrites a file in place. Kinds of file with nothing to gain are left alone.
 * @param {string} file
 */
export function shrink(file) {
  const kind = extname(file).slice(1);
  if (kind === "wasm") {
    numberImports(file);
    // The lowest 1,024 bytes are the far end of a stack of 1 MB. Rebuilding the control flow doubles the time, and saves 1 %.
    const rebuilt = ON_DEMAND.includes(basename(file)) ? [] : ["--flatten", "--rereloop", "-Oz"];
    optimise(file, ["--low-memory-unused", ...rebuilt, "-Oz", "--strip-debug", "--strip-producers"]);
    writeFileSync(file, nameByLikeness(readFileSync(file)));
    optimise(file, ["--optimize-level=2", "--shrink-level=2", "--reorder-functions-by-name", "--strip-debug"]);
  } else if (kind === "js" || kind === "css") {
    const source = readFileSync(file, "utf8");
    writeFileSync(file, transformSync(source, { loader: kind, minify: true, logLevel: "warning", sourcefile: file }).code);
  }
}
