/** @file Makes a site's wasm, scripts and styles small. */
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { transformSync } from "esbuild";

const WASM_OPT = fileURLToPath(new URL("../../node_modules/binaryen/bin/wasm-opt", import.meta.url));

/** What rustc emits by default for wasm32-unknown-unknown. */
const FEATURES = ["bulk-memory", "multivalue", "mutable-globals", "nontrapping-float-to-int", "reference-types", "sign-ext"];

/** The modules that a visitor waits for. */
const FIRST_LOAD = ["app_bg.wasm", "baseline_bg.wasm"];

/**
 * Rewrites a file in place. Kinds of file with nothing to gain are left alone.
 * @param {string} file
 * @returns {Promise<void>}
 */
export async function shrink(file) {
  const kind = extname(file).slice(1);
  if (kind === "wasm") {
    // Rebuilding the control flow doubles the time, and saves 1 %.
    const rebuilt = FIRST_LOAD.includes(basename(file)) ? ["--flatten", "--rereloop", "-Oz"] : [];
    // The lowest 1,024 bytes are the far end of a stack of 1 MB.
    // In the order of their names, like functions stand together, which gzip packs better.
    const passes = ["--low-memory-unused", ...rebuilt, "-Oz", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
    const features = FEATURES.map((name) => `--enable-${name}`);
    await promisify(execFile)(process.execPath, [WASM_OPT, ...passes, ...features, file, "-o", file]);
  } else if (kind === "js" || kind === "css") {
    const source = readFileSync(file, "utf8");
    writeFileSync(file, transformSync(source, { loader: kind, minify: true, logLevel: "error", sourcefile: file }).code);
  }
}
