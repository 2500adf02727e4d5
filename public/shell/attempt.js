/** @file One tab's turn at an enquiry: it claims the entry, has the PDF made, posts it and records the answer. */
import { update } from "./enquiries.js";
import { post } from "./post.js";

/** @typedef {import("./enquiries.js").Entry} Entry */

const FIRST_PAUSE_MS = 5000;
export const LONGEST_PAUSE_MS = 600_000;
/** A claim ends this long after its last renewal, so that a suspended tab holds up no other. */
const CLAIM_MS = 6000;

const site = document.documentElement.dataset;
const TAB = tabName();

/** @returns {string} It outlives a reload, after which the tab need not wait for its own claims to end. */
function tabName() {
  const name = crypto.getRandomValues(new Uint32Array(2)).join("-");
  try {
    return (sessionStorage["mill-spindle:tab"] ??= name);
  } catch {
    return name;
  }
}

/** @type {(entry: Entry) => boolean} Whether it goes out by itself. */
export const isWaiting = ({ state }) => ["sending", "unreachable", "busy", "noPdf", "noSettings"].includes(state);

/** @type {(entry: Entry) => boolean} */
export const isClaimed = ({ claimedUntil }) => claimedUntil > Date.now();

/** @type {(entry: Entry) => boolean} An entry of an earlier release has only its count of attempts to go by. */
export const mayHaveArrived = (entry) => entry.mayHaveArrived ?? entry.attempts > 0;

/**
 * Has the app make an entry's PDF, stores it, and tells a host page.
 * @param {Entry} entry
 * @returns {Promise<ArrayBuffer | undefined>}
 */
async function makePdf({ id, order, project, codes, fileName }) {
  /** @type {[string | undefined, string, Promise<Uint8Array<ArrayBuffer> | undefined>?]} The app adds the last. */
  const detail = [order, project];
  dispatchEvent(new CustomEvent("mill-spindle:need-pdf", { detail }));
  const pdf = (await detail[2])?.slice().buffer;
  if (!pdf) return undefined;
  await update(id, (current) => current.order === order && { pdf });
  dispatchEvent(new CustomEvent("mill-spindle:enquiry", { detail: [codes, project, new File([pdf], fileName), id] }));
  return pdf;
}

/**
 * @param {Entry} entry
 * @returns {Promise<Partial<Entry> & { retryAfterMs?: number }>}
 */
async function deliver(entry) {
  const pdf = entry.pdf ?? (await makePdf(entry));
  if (!pdf) return { state: "noPdf" };
  const url = site.enquiryUrl ?? entry.url;
  if (!url) return { state: site.config === "pending" ? "noSettings" : "noReceiver" };
  // Recorded first, since the tab may close before the answer comes.
  const [wasInDoubt, isOnline] = [mayHaveArrived(entry), navigator.onLine];
  const current = await update(entry.id, () => ({ mayHaveArrived: wasInDoubt || isOnline }));
  if (current?.state !== "sending" || current.order !== entry.order) return { mayHaveArrived: wasInDoubt };
  const outcome = await post(url, { ...entry, pdf });
  // The list then shows what was delivered, whatever has replaced it meanwhile.
  if (outcome.state === "sent") return { ...outcome, pdf, about: entry.about, order: entry.order, fileName: entry.fileName };
  return { ...outcome, mayHaveArrived: wasInDoubt || (isOnline && isWaiting({ ...entry, ...outcome })) };
}

/**
 * Does nothing if another tab has removed, sent or claimed the entry.
 * @param {string} id
 * @param {() => unknown} onClaimed
 * @returns {Promise<void>}
 */
export async function attempt(id, onClaimed) {
  const isOwn = (/** @type {Entry} */ current) => current.claimedBy === TAB;
  const claim = () => ({ claimedBy: TAB, claimedUntil: Date.now() + CLAIM_MS });
  const entry = await update(id, (current) => isWaiting(current) && (isOwn(current) || !isClaimed(current)) && { ...claim(), state: "sending" });
  if (entry?.state !== "sending" || !isOwn(entry)) return;
  onClaimed();
  const renewal = setInterval(() => update(id, (current) => isOwn(current) && claim()), CLAIM_MS / 3);
  const { retryAfterMs = 0, ...result } = await deliver(entry).finally(() => clearInterval(renewal));
  const due = Date.now() + Math.max(retryAfterMs, Math.min(FIRST_PAUSE_MS * 2 ** entry.attempts, LONGEST_PAUSE_MS));
  const released = { claimedBy: undefined, claimedUntil: 0 };
  await update(id, (current) => {
    if (result.state === "sent") return { ...result, ...released };
    if (!isOwn(current)) return false;
    const isOvertaken = current.state !== "sending" || current.order !== entry.order;
    return isOvertaken ? released : { mayHaveArrived: mayHaveArrived(current), ...result, ...released, due, attempts: current.attempts + 1 };
  });
}
