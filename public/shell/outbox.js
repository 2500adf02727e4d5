/** @file Enquiries on their way to the maker. They outlive the page, and any tab may send them. src/browser/outbox.rs is the app's side. */
import { LONGEST_PAUSE_MS, attempt, isClaimed, isWaiting, mayHaveArrived } from "./attempt.js";
import { NAME, canRead, change, forgetNote, isStored, known, note, notes, refresh, remove, update } from "./enquiries.js";

/** @typedef {import("./enquiries.js").Entry} Entry */

const SENT_KEPT = 20;
/** For this long, the text of an enquiry that was sent is not sent again. */
const REPEAT_MS = 7 * 24 * 3600_000;
/** How soon a database that cannot be read is tried again. */
const REREAD_MS = 5000;

const { dataset } = document.documentElement;
const tabs = typeof BroadcastChannel === "function" ? new BroadcastChannel(NAME) : undefined;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
/** @type {Set<string>} The ids that this tab is sending. */
const active = new Set();
/** @type {Set<string>} The ids that were waiting when the app was last told. */
let waiting = new Set();
/** @type {Map<string, Entry>} What was removed on this screen, for Undo. */
const removed = new Map();

/** @type {(entry: Entry) => boolean} No timer need try this one: the `online` event will. */
const awaitsNetwork = ({ state }) => state === "unreachable" && !navigator.onLine;

/** @type {(entry: Entry) => boolean} */
const isUnsent = ({ state }) => state !== "sent" && state !== "byHand";

/** @type {(news: string, entry: Entry) => unknown} */
const report = (news, { about }) => dispatchEvent(new CustomEvent(`mill-spindle:enquiry-${news}`, { detail: JSON.parse(about).title }));

/** @type {(project: string) => Entry | undefined} The entry of which this text would be a repeat. */
const sameAs = (project) => known().findLast((one) => one.project === project && (one.state !== "sent" || one.made > Date.now() - REPEAT_MS));

/**
 * Tells this page's app what the outbox holds, and sets the time of the next attempt.
 * @returns {Promise<void>}
 */
async function show() {
  const all = await refresh();
  for (const { id } of all) removed.delete(id);
  const detail = [...all, ...removed.values()].sort((a, b) => a.made - b.made).map((entry) => {
    const { id, about, state, status, pdf, fileName } = entry;
    const shown = { id, about: JSON.parse(about), state: removed.has(id) ? "removed" : state, status, stored: isStored(id) };
    return [JSON.stringify({ ...shown, hasPdf: Boolean(pdf), mayHaveArrived: mayHaveArrived(entry) }), pdf && new File([pdf], fileName, { type: "application/pdf" })];
  });
  Object.assign(dataset, { posted: all.length, unsent: all.filter(isUnsent).length, outbox: canRead() ? "read" : "unreadable" });
  dispatchEvent(new CustomEvent("mill-spindle:outbox", { detail }));
  for (const entry of all.filter((one) => waiting.has(one.id) && !isWaiting(one) && one.state !== "byHand")) report(entry.state === "sent" ? "sent" : "refused", entry);
  waiting = new Set(all.filter(isWaiting).map(({ id }) => id));
  clearTimeout(timer);
  const timed = all.filter((entry) => isWaiting(entry) && !awaitsNetwork(entry) && !active.has(entry.id));
  const next = Math.min(canRead() ? Infinity : Date.now() + REREAD_MS, ...timed.map(({ due, claimedUntil }) => Math.max(due, claimedUntil)));
  if (next < Infinity) timer = setTimeout(flush, Math.min(Math.max(next - Date.now(), 1000), LONGEST_PAUSE_MS), false);
}

/** @returns {Promise<void>} */
function showEverywhere() {
  tabs?.postMessage("changed");
  return show();
}

/**
 * @param {string} id
 * @returns {Promise<void>}
 */
async function send(id) {
  active.add(id);
  await attempt(id, showEverywhere).finally(() => active.delete(id));
  for (const old of known().filter(({ state }) => state === "sent").slice(0, -SENT_KEPT)) await remove(old.id).catch(() => {});
  await showEverywhere();
}

/**
 * Starts an attempt at each entry that is due.
 * @param {boolean} prompted Whether a load or a connection makes every waiting entry due.
 * @returns {Promise<void>}
 */
async function flush(prompted) {
  for (const entry of await refresh()) {
    if (isWaiting(entry) && !active.has(entry.id) && (prompted || entry.due <= Date.now())) send(entry.id);
  }
  await show();
}

/**
 * Stores an entry, and sends it. A repeat keeps the first one's id, and gives it its own language and units.
 * @param {Entry} entry
 * @returns {Promise<void>}
 */
async function admit(entry) {
  await refresh();
  const id = sameAs(entry.project)?.id ?? entry.id;
  const admitted = await change(id, (current) => {
    if (!current) return { ...entry, id };
    if (current.state === "sent") return current;
    const { about, order, fileName, pdf } = current.order === entry.order ? current : entry;
    return { ...current, about, order, fileName, pdf, state: "sending", due: 0 };
  });
  if (id !== entry.id) forgetNote(entry.id);
  if (admitted?.state === "sent") report("repeated", admitted);
  tabs?.postMessage("changed");
  await flush(false);
}

/** @param {string} json An enquiry without its PDF. */
function add(json) {
  /** @type {Entry} */
  const entry = { ...JSON.parse(json), url: dataset.enquiryUrl ?? "", made: Date.now(), due: 0, claimedUntil: 0, attempts: 0, state: "sending", status: 0 };
  note(entry);
  admit(entry);
}

/**
 * @param {string} id
 * @returns {Promise<void>}
 */
async function retry(id) {
  await update(id, ({ state }) => state !== "sent" && { state: "sending", due: 0 });
  tabs?.postMessage("changed");
  await flush(false);
}

/**
 * One that is being posted stays, since it cannot be called back.
 * @param {string} id
 * @returns {Promise<void>}
 */
async function discard(id) {
  const entry = (await refresh()).find((one) => one.id === id);
  if (entry && !isClaimed(entry)) await remove(id).then(() => removed.set(id, entry), () => report("not-removed", entry));
  await showEverywhere();
}

/**
 * Sends what waits, now and whenever it may get through.
 * @param {Entry[]} handedOver By a frame, to this tab.
 */
export function runOutbox(handedOver) {
  /** @type {<T>(name: string, act: (detail: T) => unknown) => void} */
  const on = (name, act) => addEventListener(`mill-spindle:${name}`, (event) => act(/** @type {CustomEvent} */ (event).detail));
  on("need-outbox", show);
  on("post-enquiry", add);
  on("retry-enquiry", retry);
  on("remove-enquiry", discard);
  on("restore-enquiry", (/** @type {string} */ id) => change(id, (current) => current ?? removed.get(id)).then(showEverywhere));
  on("hold-enquiry", (/** @type {string} */ id) => update(id, (current) => isWaiting(current) && { state: "byHand" }).then(showEverywhere));
  on("find-enquiry", (/** @type {[string, ...unknown[]]} */ detail) => {
    const same = sameAs(detail[0]);
    if (same) detail.push(same.id, isWaiting(same));
  });
  on("site", () => flush(true));
  tabs?.addEventListener("message", show);
  addEventListener("online", () => flush(true));
  addEventListener("hashchange", () => removed.size > 0 && (removed.clear(), show()));
  document.addEventListener("visibilitychange", () => document.visibilityState === "visible" && flush(false));
  addEventListener("beforeunload", (event) => known().some((entry) => isUnsent(entry) && !isStored(entry.id)) && event.preventDefault());
  Promise.all(handedOver.map((entry) => change(entry.id, (current) => current ?? entry))).then(async () => {
    await show();
    for (const entry of notes()) await admit(entry);
    await flush(true);
  });
}
