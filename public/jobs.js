/**
 * @file A web worker that runs one job in the second wasm module.
 * It takes `[settings, kind, text, bytes]`, and posts the share that is done as a number, any number of
 * times. Then it posts `[text, bytes]`, a string with the cause of a refusal, or null if it broke.
 */
import { draw, measure } from "./lettering.js";

self.addEventListener("message", async (/** @type {MessageEvent<[string, string, string, Uint8Array]>} */ event) => {
  try {
    const engine = await import(new URL("worker.js", import.meta.url).href);
    await engine.default();
    engine.useLettering(measure, draw);
    self.postMessage(engine.run(...event.data, (/** @type {number} */ done) => self.postMessage(done)));
  } catch (error) {
    self.postMessage(typeof error === "string" ? error : null);
  }
});
