/**
 * @file A web worker that runs one job in the second wasm module. src/browser/jobs.rs is the page's side.
 * It takes `{ request, bytes }`, and posts `{ done }` with the share that is done, any number of times.
 * Then it posts `{ text, bytes }`, `{ refusal }` with the cause, or `{}` if it broke.
 */
import { draw, measure } from "./lettering.js";

/** A torque log enters the wasm's memory in pieces of this many bytes. */
const PIECE = 2 ** 21;

/** @param {number} done */
const report = (done) => self.postMessage({ done });

/**
 * @param {{ push(bytes: Uint8Array): void, finish(): object, free(): void }} log
 * @param {Uint8Array | Blob} file
 */
async function stream(log, file) {
  const size = file instanceof Blob ? file.size : file.length;
  const piece = async (/** @type {number} */ at) => (file instanceof Blob ? new Uint8Array(await file.slice(at, at + PIECE).arrayBuffer()) : file.subarray(at, at + PIECE));
  try {
    for (let at = 0, next = piece(0); at < size; at += PIECE) {
      const bytes = await next;
      // The browser fetches the next piece while this one is scanned.
      next = piece(at + PIECE);
      log.push(bytes);
      report(Math.min(1, (at + PIECE) / size));
    }
  } catch (error) {
    log.free();
    throw error;
  }
  return log.finish();
}

self.addEventListener("message", async (/** @type {MessageEvent<{ request: string, bytes: Uint8Array | Blob }>} */ { data }) => {
  try {
    const engine = await import(new URL("worker.js", import.meta.url).href);
    await engine.default();
    engine.useLettering(measure, draw);
    const log = engine.openLog(data.request);
    self.postMessage(log ? await stream(log, data.bytes) : engine.run(data.request, data.bytes, report));
  } catch (error) {
    self.postMessage(typeof error === "string" ? { refusal: error } : {});
  }
});
