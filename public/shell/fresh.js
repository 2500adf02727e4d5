/** @file Files that the site's owner edits: from the server if it answers, else as last seen. */

/** Apart from the service worker's caches, because these files outlive a release. */
const CACHE = "mill-spindle-site";

/** @type {Map<string, Blob | null>} What this page was given, should the cache be deleted. */
const known = new Map();

/** The pause after a failure doubles from the first to the longest. */
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
/** A request is given up after this long, and each later one gets as much again. */
const SILENCE_MS = 30_000;

/** @type {(milliseconds: number) => Promise<void>} */
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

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

/** @type {(url: string, file: Blob | null) => Promise<void>} A missing file is remembered too, so that it is known offline. */
const keepCopy = (url, file) => inCache((cache) => cache.put(url, new Response(file, { status: file ? 200 : 404 })));

/**
 * @param {string} url
 * @param {AbortSignal} signal
 * @returns {Promise<Blob | null>} Null if the server has no such file. Rejects if it cannot say.
 */
async function download(url, signal) {
  const response = await fetch(url, { cache: "no-cache", signal });
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
  // Some hosts answer for a missing file with a page and status 200. A page after a redirect may be a login.
  // Others answer 403, which is believed unless the device has had the file.
  const isDenied = response.status === 403 && !(await inCache((cache) => cache.match(url)))?.ok;
  const missing = isDenied || [404, 410].includes(response.status) || (response.ok && isPage && !response.redirected);
  if (!missing && (response.status !== 200 || isPage)) throw new Error(`${url} answered ${response.status}`);
  const file = missing ? null : await response.blob();
  known.set(url, file);
  keepCopy(url, file);
  return file;
}

/**
 * Asks until the server answers: after each pause, and when the connection returns.
 * @param {string} url
 * @param {() => void} onFailure
 * @returns {Promise<Blob | null>}
 */
async function downloadWithRetries(url, onFailure) {
  for (let failures = 0; ; failures++) {
    const [request, attempt] = [new AbortController(), new AbortController()];
    const online = new Promise((resolve) => addEventListener("online", resolve, { signal: attempt.signal }));
    Promise.race([online, pause(SILENCE_MS * (failures + 1))]).then(() => request.abort());
    try {
      return await download(url, request.signal);
    } catch {
      onFailure();
      await Promise.race([online, pause(Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS))]);
    } finally {
      attempt.abort();
    }
  }
}

/**
 * Gives `use` the server's answer, however late. Before that, gives it the device's copy if the server fails or is slow.
 * @param {string} url
 * @param {number} patienceMs How long a silent server holds back the copy.
 * @param {(file: Blob | null, isCopy: boolean) => Promise<void>} use Null means that there is no such file. Calls do not overlap.
 * @returns {Promise<void>} Resolves once `use` has had a file, or the server has failed and there is no copy.
 */
export function followFile(url, patienceMs, use) {
  const copy = inCache(async (cache) => {
    const stored = await cache.match(url);
    return stored && (stored.ok ? stored.blob() : null);
  });
  copy.then((file) => file !== undefined && !known.has(url) && known.set(url, file));
  /** @type {Promise<void> | undefined} */
  let used;
  const useCopy = async () => {
    const file = await copy;
    if (file !== undefined) await (used ??= use(file, true));
    return file !== undefined;
  };
  return new Promise((resolve) => {
    pause(patienceMs).then(useCopy).then((hasCopy) => hasCopy && resolve());
    downloadWithRetries(url, () => useCopy().then(() => resolve())).then((file) => {
      used = Promise.resolve(used).then(() => use(file, false));
      used.then(resolve);
    });
  });
}

/**
 * Stores the copies again if something has deleted their cache. Never rejects.
 * @returns {Promise<void>}
 */
export async function restoreCopies() {
  if (await caches.has(CACHE).catch(() => true)) return;
  for (const [url, file] of known) await keepCopy(url, file);
}
