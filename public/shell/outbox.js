/** @file Enquiries on their way to the maker. They outlive the page, and any tab may send them. src/browser/outbox.rs is the app's side. */
import { patienceMs, post } from "./post.js";
import { changeRecord, readRecords } from "./records.js";

/**
 * @typedef {object} Progress
 * @property {string} url Where it was to go when it was made.
 * @property {string} about JSON from the app, with the `title` among its keys.
 * @property {number} made A time, as are the next two.
 * @property {number} due When the next attempt is, if nothing prompts one sooner.
 * @property {number} claimedUntil
 * @property {number} attempts
 * @property {"sending" | import("./post.js").Outcome["state"]} state
 * @property {number} status
 */
/** @typedef {import("./post.js").Enquiry & Progress} Entry */

/** Each install on an origin has an outbox of its own. */
const NAME = `mill-spindle-outbox ${new URL("./", document.baseURI).pathname}`;
const FIRST_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 600_000;
const SENT_KEPT = 20;

/** @type {Map<string, Entry>} Entries that the database refused. They last as long as the page. */
const inMemory = new Map();
const tabs = typeof BroadcastChannel === "function" ? new BroadcastChannel(NAME) : undefined;
/** @type {string | undefined} */
let siteUrl;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
let turn = Promise.resolve();
/** @type {Set<string>} The ids that were waiting when the app was last told. */
let waiting = new Set();

/** @type {(entry: Entry) => boolean} */
const isWaiting = ({ state }) => ["sending", "unreachable", "busy"].includes(state);

/** @type {(entry: Entry) => boolean} No timer need try this one: the `online` event will. */
const awaitsNetwork = ({ state }) => state === "unreachable" && !navigator.onLine;

/** @returns {Promise<Entry[]>} The oldest first. */
async function entries() {
  /** @type {Entry[]} */
  const stored = await readRecords(NAME);
  return [...stored.filter(({ id }) => !inMemory.has(id)), ...inMemory.values()].sort((a, b) => a.made - b.made);
}

/**
 * Changes an entry, unless another tab has removed it.
 * @param {Entry} entry
 * @param {(current: Entry) => Partial<Entry>} change
 * @returns {Promise<void>}
 */
async function updateEntry(entry, change) {
  /** @type {(current: Entry | undefined) => Entry | undefined} */
  const changed = (current) => current && { ...current, ...change(current) };
  const inMemoryOnly = () => void inMemory.set(entry.id, { ...entry, ...change(inMemory.get(entry.id) ?? entry) });
  if (inMemory.has(entry.id)) inMemoryOnly();
  else await changeRecord(NAME, entry.id, changed).catch(inMemoryOnly);
}

/**
 * @param {string} id
 * @returns {Promise<void>}
 */
async function remove(id) {
  inMemory.delete(id);
  await changeRecord(NAME, id, () => undefined).catch(() => {});
}

/**
 * Tells this page's app what the outbox holds, and sets the time of the next attempt.
 * @returns {Promise<void>}
 */
async function show() {
  const all = await entries();
  const detail = all.map(({ id, about, state, status, pdf, fileName }) => [
    JSON.stringify({ id, about: JSON.parse(about), state, status, stored: !inMemory.has(id) }),
    new File([pdf], fileName, { type: "application/pdf" }),
  ]);
  Object.assign(document.documentElement.dataset, { posted: all.length, unsent: all.filter(({ state }) => state !== "sent").length });
  dispatchEvent(new CustomEvent("mill-spindle:outbox", { detail }));
  for (const { state, about } of all.filter((entry) => waiting.has(entry.id) && !isWaiting(entry))) {
    dispatchEvent(new CustomEvent(`mill-spindle:enquiry-${state === "sent" ? "sent" : "refused"}`, { detail: JSON.parse(about).title }));
  }
  waiting = new Set(all.filter(isWaiting).map(({ id }) => id));
  clearTimeout(timer);
  const next = Math.min(...all.filter((entry) => isWaiting(entry) && !awaitsNetwork(entry)).map(({ due, claimedUntil }) => Math.max(due, claimedUntil)));
  if (next < Infinity) timer = setTimeout(flush, Math.min(Math.max(next - Date.now(), 1000), LONGEST_PAUSE_MS), false);
}

/** @returns {Promise<void>} */
function showEverywhere() {
  tabs?.postMessage("changed");
  return show();
}

/**
 * Marks an entry as this tab's to send. Where there are locks, the mark is not needed and outlives no tab.
 * @param {Entry} entry
 * @returns {Promise<boolean>} False if another tab has removed, sent or claimed it.
 */
async function claim(entry) {
  let free = false;
  await updateEntry(entry, (current) => {
    free = isWaiting(current) && current.claimedUntil <= Date.now();
    return free ? { state: "sending", claimedUntil: navigator.locks ? 0 : Date.now() + patienceMs(entry) } : {};
  });
  return free;
}

/**
 * @param {boolean} prompted Whether a load or a connection makes every waiting entry due.
 * @returns {Promise<void>}
 */
async function sendDue(prompted) {
  const queue = (await entries()).filter(isWaiting);
  if (queue.length === 0) return show();
  for (const entry of queue) {
    if (!(prompted || entry.due <= Date.now()) || !(await claim(entry))) continue;
    await showEverywhere();
    const { state, status, retryAfterMs = 0 } = await post(siteUrl ?? entry.url, entry);
    const pause = Math.max(retryAfterMs, Math.min(FIRST_PAUSE_MS * 2 ** entry.attempts, LONGEST_PAUSE_MS));
    await updateEntry(entry, () => ({ state, status, attempts: entry.attempts + 1, due: Date.now() + pause, claimedUntil: 0 }));
  }
  for (const { id } of (await entries()).filter(({ state }) => state === "sent").slice(0, -SENT_KEPT)) await remove(id);
  await showEverywhere();
}

/** @param {boolean} prompted See sendDue. One tab sends at a time. */
function flush(prompted) {
  const send = () => sendDue(prompted);
  // A frame that is denied storage is denied locks too, and then no other tab sees its entries.
  turn = turn.then(async () => void (await (navigator.locks?.request(NAME, send).catch(send) ?? send())));
}

/**
 * @param {string} id
 * @returns {Promise<void>}
 */
async function retry(id) {
  const entry = (await entries()).find((one) => one.id === id);
  if (entry) await updateEntry(entry, ({ state }) => (state === "sent" ? {} : { state: "sending", due: 0 }));
  await showEverywhere();
  flush(false);
}

/**
 * Stores an enquiry, then sends it. One that is already on its way keeps its id.
 * @param {[string[], string, File, string]} enquiry Its codes, project, PDF and `about`.
 * @returns {Promise<void>}
 */
async function add([codes, project, file, about]) {
  const same = (await entries()).find((one) => one.state !== "sent" && one.project === project && one.fileName === file.name);
  if (same) return retry(same.id);
  const id = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const content = { id, codes, project, about, fileName: file.name, pdf: await file.arrayBuffer() };
  /** @type {Entry} */
  const entry = { ...content, url: siteUrl ?? "", made: Date.now(), due: 0, claimedUntil: 0, attempts: 0, state: "sending", status: 0 };
  await changeRecord(NAME, id, () => entry).catch(() => inMemory.set(id, entry));
  await showEverywhere();
  flush(false);
}

/**
 * Sends what waits, now and whenever it may get through.
 * @param {string} [url] The site's `enquiryUrl`. Without it, only what an earlier visit has left is sent.
 */
export function runOutbox(url) {
  siteUrl = url;
  /** @type {<T>(name: string, act: (detail: T) => unknown) => void} */
  const on = (name, act) => addEventListener(`mill-spindle:${name}`, (event) => act(/** @type {CustomEvent} */ (event).detail));
  on("need-outbox", show);
  on("post-enquiry", add);
  on("retry-enquiry", retry);
  on("remove-enquiry", (/** @type {string} */ id) => remove(id).then(showEverywhere));
  tabs?.addEventListener("message", show);
  addEventListener("online", () => flush(true));
  document.addEventListener("visibilitychange", () => document.visibilityState === "visible" && flush(false));
  addEventListener("beforeunload", (event) => [...inMemory.values()].some(({ state }) => state !== "sent") && event.preventDefault());
  show().then(() => flush(true));
}
