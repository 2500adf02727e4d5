/** @file A second place for projects that localStorage has refused, since a tablet may drop a tab without asking. */
import { changeRecord, readRecords } from "./records.js";

/** @typedef {{ id: string, json: string, base: string }} Unsaved `base` is the stored text that it is a change of, or empty. */

const DATABASE = "mill-spindle-unsaved";
/** How long a database that does not answer may hold up the start. */
const PATIENCE_MS = 3000;

/** @type {Map<string, Unsaved>} What this tab has read from the database or written to it. */
let held = new Map();
let writing = Promise.resolve();

/**
 * Reads what earlier visits could not save, for the app to ask for. Never rejects.
 * @returns {Promise<void>}
 */
export async function keepUnsaved() {
  /** @type {Unsaved[]} */
  const found = await Promise.race([readRecords(DATABASE), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, []))]);
  held = new Map(found.map((one) => [one.id, one]));
  addEventListener("mill-spindle:need-unsaved", (event) => {
    /** @type {CustomEvent<string[][]>} */ (event).detail.push(...found.splice(0).map(({ id, json, base }) => [id, json, base]));
  });
  addEventListener("mill-spindle:unsaved", (event) => mirror(/** @type {CustomEvent<string[][]>} */ (event).detail));
}

/** @param {string[][]} unsaved All that the app holds only in memory. Other tabs' records stay. */
function mirror(unsaved) {
  const before = held;
  held = new Map(unsaved.map(([id, json, base]) => [id, { id, json, base }]));
  for (const id of new Set([...before.keys(), ...held.keys()])) {
    const [old, now] = [before.get(id), held.get(id)];
    if (old?.json === now?.json) continue;
    /** @type {(stored: Unsaved | undefined) => Unsaved | undefined} */
    const change = (stored) => now ?? (stored?.json === old?.json ? undefined : stored);
    // The banner already says that the work is not saved.
    writing = writing.then(() => changeRecord(DATABASE, id, change)).catch(() => {});
  }
}
