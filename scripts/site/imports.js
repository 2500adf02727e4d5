/** @file wasm-bindgen names each import with a hash, which gzip cannot pack, in the wasm and again in its script. */
import { readFileSync, writeFileSync } from "node:fs";

/**
 * Numbers the imports in both files. Each name keeps its length, so nothing in the module moves.
 * @param {string} wasmFile Named `<name>_bg.wasm`, beside `<name>.js`.
 */
export function numberImports(wasmFile) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(readFileSync(wasmFile))));
  const numbered = new Map(imports.map(({ name }, at) => [name, at.toString(36).padStart(name.length, "_")]));
  for (const file of [wasmFile, wasmFile.replace(/_bg\.wasm$/, ".js")]) {
    const text = readFileSync(file, "latin1").replace(/__wbg_\w+?_[0-9a-f]{16}/g, (name) => numbered.get(name) ?? name);
    writeFileSync(file, text, "latin1");
  }
}
