/** @file The service worker: holds one whole release, and serves it without the network. */

/**
 * Declared above this file by scripts/site/stamp.js. `files` maps each path to its integrity hash,
 * and `page` is index.html as it was built, in base64.
 * @type {{ id: string, assets: string, files: Record<string, string>, page: string }}
 */
// @ts-expect-error The stamp exists only in a built site.
const release = STAMP;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

// A URL holds no space, so one install's prefix never matches another's caches.
const cachePrefix = `mill-spindle ${scope} `;
const cacheName = cachePrefix + release.id;
const PAGE = "index.html";

/** Why a release could not be stored. `reason` ends the phrase `offline.fault.<reason>`. */
class Fault extends Error {
  /**
   * @param {"connection" | "missing" | "altered"} reason
   * @param {string} path
   */
  constructor(reason, path) {
    super(`${path}: ${reason}`);
    this.reason = reason;
    this.path = path;
  }
}

worker.addEventListener("install", (event) => event.waitUntil(precache()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).replace(/[?#].*/, "") || PAGE;
  if (path in release.files || path.startsWith("assets/")) event.respondWith(respond(path, event.request));
});

worker.addEventListener("message", (event) => {
  const type = event.data?.type;
  if (type === "activate") event.waitUntil(worker.skipWaiting());
  if (type === "describe") event.waitUntil(tellPages({ type: "holds", cacheName, count: Object.keys(release.files).length }));
  // The pages hear of a failure from precache.
  if (type === "repair") event.waitUntil(precache().catch(() => {}));
  if (type !== "running") return;
  if (event.data.assets === release.assets) event.waitUntil(dropOldReleases());
  else event.source?.postMessage({ type: "outdated" });
});

/**
 * @param {object} message For every open page of this install, also one that no worker controls yet.
 * @returns {Promise<void>}
 */
async function tellPages(message) {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  for (const page of pages) page.postMessage({ ...message, scope });
}

/**
 * Stores every file of the release that the cache lacks, or none, and tells the pages how it went.
 * @returns {Promise<void>}
 */
async function precache() {
  try {
    const paths = Object.keys(release.files);
    const held = await Promise.all(paths.map((path) => stored(path, cacheName)));
    await store(await Promise.all(paths.filter((_, at) => !held[at]).map(download)));
  } catch (error) {
    const { reason, path } = error instanceof Fault ? error : { reason: "storage", path: "" };
    await tellPages({ type: "failed", reason, path });
    throw error;
  }
  await tellPages({ type: "stored" });
}

/**
 * @param {{ path: string, response: Response }[]} files
 * @returns {Promise<void>}
 */
async function store(files) {
  const existed = await caches.has(cacheName);
  try {
    const cache = await caches.open(cacheName);
    await Promise.all(files.map(({ path, response }) => cache.put(scope + path, response)));
  } catch (error) {
    if (!existed) await caches.delete(cacheName);
    throw error;
  }
}

/**
 * Fetches a file past the HTTP cache, and checks that it belongs to this release.
 * @param {string} path
 * @returns {Promise<{ path: string, response: Response }>} With the host's headers.
 */
async function download(path) {
  const lost = () => Promise.reject(new Fault("connection", path));
  const answer = await fetch(scope + path, { cache: "reload" }).catch(lost);
  if (answer.status >= 500 || [408, 429].includes(answer.status)) return lost();
  if (!answer.ok) throw new Fault("missing", path);
  const bytes = await answer.arrayBuffer().catch(lost);
  // Hosts add to a page, so theirs need only name this release. The page that is kept is our own.
  const belongs = path === PAGE ? new TextDecoder().decode(bytes).includes(release.assets) : (await integrity(bytes)) === release.files[path];
  if (!belongs) throw new Fault("altered", path);
  const headers = new Headers(answer.headers);
  for (const name of ["Content-Length", "Content-Encoding"]) headers.delete(name);
  return { path, response: new Response(path === PAGE ? Uint8Array.from(atob(release.page), (byte) => byte.charCodeAt(0)) : bytes, { headers }) };
}

/**
 * @param {ArrayBuffer} bytes
 * @returns {Promise<string>} Their hash, as the stamp writes it.
 */
async function integrity(bytes) {
  return `sha256-${btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))))}`;
}

/**
 * @param {string} path
 * @param {string} name A cache's.
 * @returns {Promise<Response | undefined>}
 */
function stored(path, name) {
  return caches.match(scope + path, { cacheName: name, ignoreVary: true });
}

/**
 * Answers from this release. Another one answers a tab that still runs it, and stands in if this one's cache was deleted.
 * @param {string} path
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(path, request) {
  const own = await stored(path, cacheName);
  if (own) return own;
  for (const name of (await otherReleases()).reverse()) {
    const other = await stored(path, name);
    // The server may well have this release's page, which is better than another's.
    if (other) return path === PAGE ? fetch(request).catch(() => other) : other;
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
