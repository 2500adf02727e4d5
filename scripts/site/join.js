/**
 * @file Joins the splitter's loader to the app's script, which saves the first load a round trip.
 * Usage: node join.js <folder of app.js>
 */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const [folder] = process.argv.slice(2);
const script = join(folder, "app.js");

buildSync({
  entryPoints: [script],
  outfile: script,
  allowOverwrite: true,
  bundle: true,
  // wasm-bindgen names the loader once for each part.
  logOverride: { "duplicate-object-key": "silent" },
  format: "esm",
  // Streaming would refuse a part that its host does not send as `application/wasm`.
  define: { "WebAssembly.instantiateStreaming": "instantiateResponse" },
  banner: { js: "const instantiateResponse = async (response, imports) => WebAssembly.instantiate(await (await response).arrayBuffer(), imports);" },
});
rmSync(join(folder, "__wasm_split.js"));
