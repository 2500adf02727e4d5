/** @file Where the outbox keeps its enquiries: in IndexedDB, and in memory for as long as that fails. */
import { changeRecord, readRecords } from "./records.js";

/**
 * @typedef {object} Progress
 * @property {string} url Where it was to go when it was made.
 * @property {string} [order] JSON from the app, by which it makes the PDF.
 * @property {number} made A time, as are the next two.
 * @property {number} due When the next attempt is, if nothing prompts one sooner.
 * @property {number} claimedUntil
 * @property {string} [claimedBy] The tab that is sending it.
 * @property {number} attempts
 * @property {boolean} [mayHaveArrived] Whether an attempt was left without a clear answer.
 * @property {"sending" | "noPdf" | "noSettings" | "noReceiver" | "byHand" | import("./post.js").Outcome["state"]} state
 * @property {number} status
 */
/** @typedef {Omit<import("./post.js").Enquiry, "pdf"> & { pdf?: ArrayBuffer } & Progress} Entry It is stored before its PDF is made. */

/** Each install on an origin has an outbox of its own. */
export const NAME = `mill-spindle-outbox ${new URL("./", document.baseURI).pathname}`;
/** Begins the key of a new entry in localStorage, which unlike the database is written before the page can close. */
const NOTE = `${NAME} `;

/** @type {Map<string, Entry>} The database's entries, as last read. */
let stored = new Map();
/** @type {Map<string, Entry>} Entries, and changes to them, that the database refused. */
const inMemory = new Map();
let isReadable = true;

/** @returns {Entry[]} The oldest first. */
export function known() {
  return [...new Map([...stored, ...inMemory]).values()].sort((a, b) => a.made - b.made);
}

/** @type {(id: string) => boolean} Whether an entry would outlive the page. */
export const isStored = (id) => stored.has(id);

/** @returns {boolean} False while the database may hold entries that are not known. */
export const canRead = () => isReadable;

/**
 * Reads the database again, and gives it what it refused earlier. If it fails, what is known stays.
 * @returns {Promise<Entry[]>}
 */
export async function refresh() {
  for (const [id, entry] of [...inMemory]) {
    const write = changeRecord(NAME, id, (/** @type {Entry | undefined} */ current) => (current?.state === "sent" ? current : entry));
    await write.then(() => settle(id, entry)).catch(() => {});
  }
  try {
    /** @type {Entry[]} */
    const records = await readRecords(NAME);
    stored = new Map(records.map((entry) => [entry.id, entry]));
    isReadable = true;
  } catch {
    isReadable = false;
  }
  return known();
}

/**
 * @param {string} id
 * @param {Entry} written What the database now holds.
 */
function settle(id, written) {
  stored.set(id, written);
  forgetNote(id);
  if (inMemory.get(id) === written) inMemory.delete(id);
}

/**
 * Changes an entry with no other tab in between.
 * @param {string} id
 * @param {(current: Entry | undefined) => Entry | undefined} changed It may be called twice.
 * @returns {Promise<Entry | undefined>} The entry afterwards.
 */
export async function change(id, changed) {
  /** @type {Entry | undefined} */
  let entry;
  const inMemoryOnly = () => {
    entry = changed(inMemory.get(id) ?? stored.get(id));
    if (entry) inMemory.set(id, entry);
    // A note would bring it back as new.
    if (entry?.state === "sent" || entry?.state === "byHand") forgetNote(id);
  };
  if (inMemory.has(id)) inMemoryOnly();
  else await changeRecord(NAME, id, (/** @type {Entry | undefined} */ current) => (entry = changed(current))).then(() => entry && settle(id, entry), inMemoryOnly);
  return entry;
}

/**
 * Changes an entry, unless another tab has removed it.
 * @param {string} id
 * @param {(current: Entry) => Partial<Entry> | false} changes
 * @returns {Promise<Entry | undefined>}
 */
export function update(id, changes) {
  return change(id, (current) => {
    const own = current && changes(current);
    return own ? { ...current, ...own } : current;
  });
}

/**
 * @param {string} id
 * @returns {Promise<void>} Rejects if the entry is still stored.
 */
export async function remove(id) {
  await changeRecord(NAME, id, () => undefined).catch((error) => isStored(id) && Promise.reject(error));
  forgetNote(id);
  stored.delete(id);
  inMemory.delete(id);
}

/**
 * Keeps a new entry at once, until the database has it. Where localStorage refuses, the database follows within moments.
 * @param {Entry} entry
 */
export function note(entry) {
  try {
    localStorage.setItem(NOTE + entry.id, JSON.stringify(entry));
  } catch {
    // Its state says whether the database took it.
  }
}

/** @returns {Entry[]} Those whose page closed before the database had them. */
export function notes() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(NOTE)).map((key) => JSON.parse(localStorage[key]));
  } catch {
    return [];
  }
}

/** @param {string} id */
export function forgetNote(id) {
  try {
    localStorage.removeItem(NOTE + id);
  } catch {
    // A storage that is denied holds no note.
  }
}
