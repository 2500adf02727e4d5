/**
 * @file A web worker that runs one job in the second wasm module. src/browser/jobs.rs is the page's side.
 * It takes `{ request, bytes }`, and posts `{ done }` with the share that is done, any number of times.
 * Then it posts `{ text, bytes }`, `{ refusal }` with the cause, or `{}` if it broke.
 */
import { draw, measure } from "./lettering.js";

self.addEventListener("message", async (/** @type {MessageEvent<{ request: string, bytes: Uint8Array }>} */ { data }) => {
  try {
    const engine = await import(new URL("worker.js", import.meta.url).href);
    await engine.default();
    engine.useLettering(measure, draw);
    self.postMessage(engine.run(data.request, data.bytes, (/** @type {number} */ done) => self.postMessage({ done })));
  } catch (error) {
    self.postMessage(typeof error === "string" ? { refusal: error } : {});
  }
});
