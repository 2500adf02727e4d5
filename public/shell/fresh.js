/** @file Files that the site's owner edits: from the server if it answers, else as last seen. */

/** Apart from the service worker's caches, because these files outlive a release. */
const CACHE = "mill-spindle-site";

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
  if (response.status >= 500) throw new Error(`${url} answered ${response.status}`);
  // Some hosts answer for a missing file with a page and status 200.
  const exists = response.ok && !response.headers.get("Content-Type")?.startsWith("text/html");
  const file = exists ? await response.blob() : null;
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
  const copyInTime = patience.withCopy.then(async () => (await copy) ?? patience.without);
  return Promise.race([download(url).catch(() => copy), copyInTime, patience.without]);
}
