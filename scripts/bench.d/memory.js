/** @file The wasm's memory over a long day's work. */
import { openExample } from "./example.js";

const EDITS = 10_000;
const WARM_UP = 1000;
const EDITS_PER_VISIT = 50;
const MB = 1e6;

/**
 * Runs in the page: edits the motor and the rolls, and walks through all the steps in between.
 * @param {{ from: number, to: number, perVisit: number }} range
 * @returns {Promise<number>} How many edits changed the order code.
 */
async function work({ from, to, perVisit }) {
  const channel = new MessageChannel();
  const settled = () =>
    new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
  /** @param {string} step */
  const visit = async (step) => {
    /** @type {HTMLElement} */ (document.querySelector(`.stepper a[href$="/${step}"]`)).click();
    while (!document.querySelector(`[data-step="${step}"]`)) await new Promise((resolve) => setTimeout(resolve, 5));
  };
  const stops = [
    ["arrangement", "drive", "motorPowerKw"],
    ["bores", "geometry", "minRollDiameterMm"],
    ["review", "size", "motorPowerKw"],
  ];
  const code = () => document.getElementById("order-code")?.textContent;
  let changes = 0;
  for (let edit = from; edit < to; edit++) {
    const [passed, step, field] = stops[Math.floor(edit / perVisit) % stops.length];
    if (edit % perVisit === 0) {
      await visit(passed);
      await visit(step);
    }
    const [input, before] = [/** @type {HTMLInputElement} */ (document.getElementById(field)), code()];
    input.value = String(200 + ((edit * 137) % 701));
    input.dispatchEvent(new Event("input", { bubbles: true }));
    // Leaving the field makes each edit a step of undo.
    input.dispatchEvent(new Event("blur"));
    await settled();
    if (code() !== before) changes++;
  }
  return changes;
}

/** @type {import("./main.js").Measurement} */
export async function* memory(page) {
  const size = () =>
    page.evaluate(async () => {
      const bindings = await import(new URL(`${document.documentElement.dataset.assets}app.js`, document.baseURI).href);
      // Once started, the initialiser only returns the running instance's exports.
      return Number((await bindings.default()).memory.buffer.byteLength);
    });
  await openExample(page, "drive");
  yield { name: "Wasm memory at the start", value: (await size()) / MB, unit: "MB", limit: 32 };

  let changes = await page.evaluate(work, { from: 0, to: WARM_UP, perVisit: EDITS_PER_VISIT });
  const warm = await size();
  yield { name: `  after ${WARM_UP} edits`, value: warm / MB, unit: "MB", limit: 32 };

  changes += await page.evaluate(work, { from: WARM_UP, to: EDITS, perVisit: EDITS_PER_VISIT });
  if (!changes) throw new Error("The edits never changed the order code");
  const end = await size();
  yield { name: `  after ${EDITS} edits`, value: end / MB, unit: "MB", limit: 32, detail: `${changes} changed the code` };
  // Memory grows in pages of 65.5 kB, and fragmentation alone may claim a few.
  yield { name: "  growth between the two", value: (end - warm) / 1000, unit: "kB", limit: 200 };
}
