/** @file Stands in for sw.js under `trunk serve`, to remove a release once installed at the same address. */

const retiring = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

retiring.addEventListener("install", () => retiring.skipWaiting());
retiring.addEventListener("activate", (event) => event.waitUntil(retire()));

/** @returns {Promise<void>} */
async function retire() {
  const prefix = `mill-spindle ${retiring.registration.scope} `;
  await retiring.registration.unregister();
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix)) await caches.delete(name);
  }
  for (const tab of await retiring.clients.matchAll({ type: "window" })) tab.navigate(tab.url);
}
