/** @file Files that the site's owner edits: from the server if it answers, else as last seen. */

/** Apart from the service worker's caches, because these files outlive a release. */
const CACHE = "mill-spindle-site";

/** @type {Map<string, Blob | null>} What this page was given, should the cache be deleted. */
const known = new Map();

/**
 * @typedef {object} Patience When to stop waiting for the server.
 * @property {Promise<void>} withCopy
 * @property {Promise<void>} without
 */

/**
 * @template T
 * @param {(cache: Cache) => Promise<T>} action
 * @returns {Promise<T | undefined>} Nothing where the browser keeps no caches, as over plain HTTP.
 */
async function inCache(action) {
  try {
    return await action(await caches.open(CACHE));
  } catch {
    return undefined;
  }
}

/**
 * @param {string} url
 * @returns {Promise<Blob | null>} Null if the server has no such file. Rejects if it cannot say.
 */
async function download(url) {
  const response = await fetch(url, { cache: "no-cache" });
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
  // Some hosts answer for a missing file with a page and status 200. A page after a redirect may be a login.
  const missing = [404, 410].includes(response.status) || (response.ok && isPage && !response.redirected);
  if (!missing && (response.status !== 200 || isPage)) throw new Error(`${url} answered ${response.status}`);
  const file = missing ? null : await response.blob();
  known.set(url, file);
  inCache(async (cache) => (file ? cache.put(url, new Response(file)) : cache.delete(url)));
  return file;
}

/**
 * Never rejects. An answer that comes too late is kept for the next visit.
 * @param {string} url
 * @param {Patience} patience
 * @returns {Promise<Blob | null | void>} Null if there is no such file, and nothing if that is unknown.
 */
export function fetchFresh(url, patience) {
  const copy = inCache(async (cache) => (await cache.match(url))?.blob());
  copy.then((file) => file && !known.has(url) && known.set(url, file));
  const copyInTime = patience.withCopy.then(async () => (await copy) ?? patience.without);
  return Promise.race([download(url).catch(() => copy), copyInTime, patience.without]);
}

/**
 * Stores the copies again if something has deleted their cache. Never rejects.
 * @returns {Promise<void>}
 */
export async function restoreCopies() {
  if (await caches.has(CACHE).catch(() => true)) return;
  for (const [url, file] of known) {
    if (file) await inCache((cache) => cache.put(url, new Response(file)));
  }
}
