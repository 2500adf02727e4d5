/** @file A second place for projects, saved or deleted, that localStorage has refused, since a tablet may drop a tab without asking. */
import { changeRecord, readRecords } from "./records.js";

/**
 * @typedef {object} Unsaved
 * @property {string} id
 * @property {string} json
 * @property {string} base The stored text that it is a change of, or empty.
 * @property {string} version Differs with every write, in any tab.
 */

const DATABASE = "mill-spindle-unsaved";
/** Begins the key that marks a version as deleted. A tab may close before the database has deleted it, but a mark is written at once. */
const DROPPED = "mill-spindle:dropped:";
/** How long a database that does not answer may hold up the start. */
const PATIENCE_MS = 3000;

/** @type {Map<string, Unsaved>} What this tab has read from the database or written to it. */
const held = new Map();
/** @type {Map<string, string[]>} For each of those, the versions of which the database may hold one. */
const versions = new Map();
let writing = Promise.resolve();

/**
 * Uses the local storage and, since that may be full, the tab's own.
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T[]} The answers of those that did not refuse.
 */
function inStorages(use) {
  return [() => localStorage, () => sessionStorage].flatMap((storage) => {
    try {
      return [use(storage())];
    } catch {
      return [];
    }
  });
}

/** @param {() => Promise<void>} write Runs after the earlier ones. If it fails, the banner already says that the work is not saved. */
function inTurn(write) {
  writing = writing.then(write).catch(() => {});
}

/** @param {Unsaved} record */
function put(record) {
  const { id, version } = record;
  const earlier = versions.get(id) ?? [];
  held.set(id, record);
  versions.set(id, [...earlier, version]);
  inTurn(async () => {
    await changeRecord(DATABASE, id, () => record);
    versions.set(id, (versions.get(id) ?? []).filter((one) => !earlier.includes(one)));
  });
}

/**
 * @param {string} id
 * @param {string[]} own Its versions to delete. Another tab's later one stays.
 */
function drop(id, own) {
  held.delete(id);
  versions.delete(id);
  for (const version of own) inStorages((storage) => storage.setItem(DROPPED + version, "1"));
  inTurn(async () => {
    await changeRecord(DATABASE, id, (/** @type {Unsaved | undefined} */ stored) => (stored && own.includes(stored.version) ? undefined : stored));
    for (const version of own) inStorages((storage) => storage.removeItem(DROPPED + version));
  });
}

/** @param {string[][]} unsaved All that the app holds only in memory. Other tabs' records stay. */
function mirror(unsaved) {
  for (const [id, json, base] of unsaved) {
    if (held.get(id)?.json !== json) put({ id, json, base, version: crypto.getRandomValues(new Uint32Array(2)).join("-") });
  }
  // Last, since a project that moves to or from the bin changes its id.
  for (const id of held.keys()) {
    if (!unsaved.some(([kept]) => kept === id)) drop(id, versions.get(id) ?? []);
  }
}

/** @returns {Unsaved[]} The projects that localStorage does not hold, but for the deleted ones. */
export function unsavedProjects() {
  return [...held.values()].filter(({ id }) => !id.startsWith("mill-spindle:deleted:"));
}

/**
 * Reads what earlier visits could not save, for the app to ask for. Never rejects.
 * @returns {Promise<void>}
 */
export async function keepUnsaved() {
  /** @type {Unsaved[]} */
  const stored = await Promise.race([readRecords(DATABASE).catch(() => []), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, []))]);
  for (const record of stored) {
    held.set(record.id, record);
    versions.set(record.id, [record.version]);
    if (inStorages((storage) => storage.getItem(DROPPED + record.version)).some(Boolean)) drop(record.id, [record.version]);
  }
  const found = [...held.values()];
  addEventListener("mill-spindle:need-unsaved", (event) => {
    /** @type {CustomEvent<string[][]>} */ (event).detail.push(...found.splice(0).map(({ id, json, base }) => [id, json, base]));
  });
  addEventListener("mill-spindle:unsaved", (event) => mirror(/** @type {CustomEvent<string[][]>} */ (event).detail));
}
