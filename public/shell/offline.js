/** @file Installs the service worker, and follows its releases. */
import { askWorker, audit, ownRegistration, reportFault, watchReadiness } from "./readiness.js";

const { dataset } = document.documentElement;

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/**
 * Installs the service worker and watches for new releases. Never rejects.
 * @returns {Promise<void>}
 */
export async function keepOffline() {
  // Only scripts/build names a worker, and only a secure context can run one.
  if (!dataset.serviceWorker || !("serviceWorker" in navigator)) return;
  try {
    watchController();
    // An installed release can be announced without waiting for the network.
    const known = await ownRegistration();
    watchReadiness(checkForUpdate);
    if (known) watchReleases(known);
  } catch (error) {
    console.warn("This browser does not allow offline use.", error);
    return reportFault("storage");
  }
  addEventListener("online", checkForUpdate);
  document.addEventListener("visibilitychange", () => {
    if (document.visibilityState === "visible") checkForUpdate();
  });
  await checkForUpdate();
}

/** Reloads the page, into the waiting release if there is one. */
export function applyUpdate() {
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => {
    if (waiting.state === "activated" || waiting.state === "redundant") location.reload();
  });
  waiting.postMessage({ type: "activate" });
}

/**
 * Installs what is missing: the worker, files that were deleted, or a newer release.
 * @returns {Promise<void>}
 */
async function checkForUpdate() {
  const known = await ownRegistration().catch(() => undefined);
  try {
    if (!known?.active) return watchReleases(await navigator.serviceWorker.register(`${dataset.serviceWorker}`, { updateViaCache: "none" }));
    if (!(await audit())) known.active.postMessage({ type: "repair" });
    known.waiting?.postMessage({ type: "repair" });
    await known.update();
  } catch {
    // An installed release needs no server. The next check tries again.
    if (!known?.active) reportFault(navigator.onLine ? "missing" : "connection", dataset.serviceWorker);
  }
}

/** Notices when the worker in charge holds another release than the one this page runs. */
function watchController() {
  const container = navigator.serviceWorker;
  const introduce = () => container.controller?.postMessage({ type: "running", assets: dataset.assets });
  container.onmessage = ({ data }) => {
    if (data?.type === "outdated") announceUpdate();
  };
  container.addEventListener("controllerchange", () => {
    introduce();
    askWorker(container.controller);
  });
  introduce();
}

/** @param {ServiceWorkerRegistration} found */
function watchReleases(found) {
  registration = found;
  const report = () => {
    if (found.active?.state === "activated") askWorker(found.active);
    if (found.active && found.waiting) announceUpdate();
  };
  const follow = () => {
    for (const worker of [found.installing, found.waiting, found.active]) {
      if (worker) worker.onstatechange = report;
    }
  };
  found.onupdatefound = follow;
  follow();
  report();
}

function announceUpdate() {
  if (dataset.update) return;
  dataset.update = "ready";
  dispatchEvent(new Event("mill-spindle:update"));
}
