/** @file Whether the app would start without its server now, and why not. Leaves the answer for src/ui/root/offline.rs. */
import { restoreCopies } from "./fresh.js";

/** No event tells that another app on the origin has deleted a cache or removed the worker, so the page looks. */
const LOOK_EVERY_MS = 2000;
/** A server can come back with no `online` event. */
const RETRY_MS = 15_000;
const SCOPE = new URL("./", document.baseURI).href;

const { dataset } = document.documentElement;

/** @type {{ cacheName: string, count: number } | undefined} The release of the worker in charge. */
let release;
/** @type {() => void} */
let install;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let retry;
let wasWhole = true;

/** @returns {Promise<ServiceWorkerRegistration | undefined>} Not that of an install further up the path. */
export async function ownRegistration() {
  const found = await navigator.serviceWorker.getRegistration();
  return found?.scope === SCOPE ? found : undefined;
}

/** @param {typeof install} installMissing Called when something has gone. */
export function watchReadiness(installMissing) {
  install = installMissing;
  navigator.serviceWorker.addEventListener("message", ({ data }) => {
    if (data?.scope !== SCOPE) return;
    if (data.type === "holds") release = data;
    if (data.type === "failed") reportFault(data.reason, data.path);
    if (data.type === "stored") reportFault();
    pollReadiness();
  });
  setInterval(() => document.visibilityState === "visible" && pollReadiness(), LOOK_EVERY_MS);
}

/** @param {ServiceWorker | null} worker The one in charge. It answers with what its release consists of. */
export function askWorker(worker) {
  worker?.postMessage({ type: "describe" });
}

/** @returns {Promise<void>} */
async function pollReadiness() {
  if (!release) return;
  const whole = await audit();
  const lost = wasWhole && !whole;
  wasWhole = whole;
  if (lost) install();
}

/**
 * Checks the worker and its cache, and tells the app of a change. Never rejects.
 * @returns {Promise<boolean>} Whether the app works offline.
 */
export async function audit() {
  const whole = await isWhole().catch(() => false);
  await restoreCopies();
  if (whole === (dataset.offline === "ready")) return whole;
  if (whole) {
    dataset.offline = "ready";
    dispatchEvent(new Event("mill-spindle:offline-ready"));
  } else {
    delete dataset.offline;
  }
  dispatchEvent(new Event("mill-spindle:offline-changed"));
  return whole;
}

/** @returns {Promise<boolean>} */
async function isWhole() {
  // Opening a cache would create it.
  if (!release || !(await ownRegistration())?.active || !(await caches.has(release.cacheName))) return false;
  return (await (await caches.open(release.cacheName)).keys()).length >= release.count;
}

/**
 * Says why a release could not be stored. Without a reason, takes that back.
 * @param {string} [reason] The end of the phrase `offline.fault.<reason>`.
 * @param {string} [path] The file at fault.
 */
export function reportFault(reason = "", path = "") {
  Object.assign(dataset, { offlineFault: reason, offlineFile: path });
  dispatchEvent(new Event("mill-spindle:offline-changed"));
  clearTimeout(retry);
  if (reason === "connection") retry = setTimeout(install, RETRY_MS);
}
