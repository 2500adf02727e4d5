/** @file The service worker: holds one whole release, and serves it without the network. */

/**
 * Declared above this file by scripts/site/stamp.js. `files` maps each path to its integrity hash.
 * @type {{ id: string, assets: string, files: Record<string, string> }}
 */
// @ts-expect-error The stamp exists only in a built site.
const release = STAMP;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

// A URL holds no space, so one install's prefix never matches another's caches.
const cachePrefix = `mill-spindle ${scope} `;
const cacheName = cachePrefix + release.id;

worker.addEventListener("install", (event) => event.waitUntil(precache()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (path in release.files || path.startsWith("assets/")) event.respondWith(respond(path, event.request));
});

worker.addEventListener("message", (event) => {
  if (event.data?.type === "activate") event.waitUntil(worker.skipWaiting());
  if (event.data?.type !== "running") return;
  if (event.data.assets === release.assets) event.waitUntil(dropOldReleases());
  else event.source?.postMessage({ type: "outdated" });
});

/**
 * Stores every file of the release, or none.
 * @returns {Promise<void>}
 */
async function precache() {
  const files = await Promise.all(Object.entries(release.files).map(([path, hash]) => download(scope + path, hash)));
  const existed = await caches.has(cacheName);
  try {
    const cache = await caches.open(cacheName);
    await Promise.all(files.map(({ url, response }) => cache.put(url, response)));
  } catch (error) {
    if (!existed) await caches.delete(cacheName);
    throw error;
  }
}

/**
 * Fetches a file past the HTTP cache. The browser refuses bytes that do not match the hash.
 * @param {string} url
 * @param {string} integrity
 * @returns {Promise<{ url: string, response: Response }>}
 */
async function download(url, integrity) {
  const response = await fetch(url, { cache: "reload", integrity });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  // Some hosts redirect index.html to its folder, and a navigation refuses a redirected response.
  return { url, response: response.redirected ? new Response(response.body, response) : response };
}

/**
 * Answers from this release, or from an earlier one for a tab that still runs it.
 * @param {string} path
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(path, request) {
  for (const name of path in release.files ? [cacheName] : await otherReleases()) {
    const response = await caches.match(scope + path, { cacheName: name, ignoreVary: true });
    if (response) return response;
  }
  return fetch(request);
}

/** @returns {Promise<string[]>} The names of this install's other caches. */
async function otherReleases() {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
}

/**
 * Deletes earlier releases, once the only open tab runs this one.
 * @returns {Promise<void>}
 */
async function dropOldReleases() {
  const names = await otherReleases();
  const tabs = await worker.clients.matchAll({ type: "window" });
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  await Promise.all(names.map((name) => caches.delete(name)));
}
