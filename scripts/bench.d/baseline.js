/** @file Finishes the bare Leptos page as the app is finished: `node baseline.js <wasm-bind's output>`. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { shrink } from "../site/shrink.js";

const folder = process.argv[2];
for (const name of ["baseline.js", "baseline_bg.wasm"]) await shrink(join(folder, name));
writeFileSync(
  join(folder, "index.html"),
  `<!doctype html><meta charset="utf-8"><title>Baseline</title><link rel="icon" href="data:,">
<link rel="preload" href="baseline_bg.wasm" as="fetch" type="application/wasm" crossorigin>
<body><script type="module">import start from "./baseline.js"; start();</script>`,
);
