/** @file The page's side of the service worker: offline readiness and new releases. */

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
    const known = await navigator.serviceWorker.getRegistration();
    if (known?.scope === new URL("./", document.baseURI).href) watchReleases(known);
  } catch (error) {
    console.warn("This browser does not allow offline use.", error);
    return;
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

/** @returns {Promise<void>} */
async function checkForUpdate() {
  try {
    if (registration?.active) await registration.update();
    else watchReleases(await navigator.serviceWorker.register(`${dataset.serviceWorker}`, { updateViaCache: "none" }));
  } catch {
    // The server is out of reach. The next check tries again.
  }
}

/** Notices when the worker in charge holds another release than the one this page runs. */
function watchController() {
  const container = navigator.serviceWorker;
  let controlled = Boolean(container.controller);
  const introduce = () => container.controller?.postMessage({ type: "running", assets: dataset.assets });
  container.onmessage = ({ data }) => {
    if (data?.type === "outdated") announceUpdate();
  };
  container.addEventListener("controllerchange", () => {
    if (controlled) announceUpdate();
    else introduce();
    controlled = true;
    announceOffline();
  });
  introduce();
}

/** @param {ServiceWorkerRegistration} found */
function watchReleases(found) {
  registration = found;
  const report = () => {
    if (found.active?.state === "activated") announceOffline();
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

function announceOffline() {
  if (dataset.offline) return;
  dataset.offline = "ready";
  dispatchEvent(new Event("mill-spindle:offline-ready"));
}

function announceUpdate() {
  if (dataset.update) return;
  dataset.update = "ready";
  dispatchEvent(new Event("mill-spindle:update"));
}
