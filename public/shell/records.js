/** @file A table of records in IndexedDB, which has far more room than localStorage and is shared by all tabs. */

const TABLE = "records";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @param {string} name
 * @param {boolean} create
 * @returns {Promise<IDBDatabase | undefined>} Nothing if there is none and none is to be made.
 */
async function open(name, create) {
  const request = indexedDB.open(name);
  let isAbsent = false;
  request.onupgradeneeded = () => {
    isAbsent = !create;
    if (create) request.result.createObjectStore(TABLE, { keyPath: "id" });
    else request.transaction?.abort();
  };
  // Firefox reports an error that nobody cancels as the page's own.
  request.addEventListener("error", (event) => event.preventDefault());
  return result(request).catch((error) => (isAbsent ? undefined : Promise.reject(error)));
}

/**
 * @template {{ id: string }} T
 * @param {string} name The database's.
 * @returns {Promise<T[]>} None if nothing was ever stored, or the browser denies it. Rejects if there may be records that it cannot read.
 */
export async function readRecords(name) {
  const database = await open(name, false).catch((error) => {
    if (error?.name !== "SecurityError") throw error;
  });
  if (!database) return [];
  try {
    return await result(database.transaction(TABLE).objectStore(TABLE).getAll());
  } finally {
    database.close();
  }
}

/**
 * Reads and writes one record with no other tab in between. Resolves once that is on the disk.
 * @template {{ id: string }} T
 * @param {string} name The database's.
 * @param {string} id
 * @param {(stored: T | undefined) => T | undefined} change Returns nothing to delete the record.
 * @returns {Promise<void>} Rejects if the browser denies storage or has no room.
 */
export async function changeRecord(name, id, change) {
  const database = /** @type {IDBDatabase} */ (await open(name, true));
  const done = new Promise((resolve, reject) => {
    const transaction = database.transaction(TABLE, "readwrite", { durability: "strict" });
    const table = transaction.objectStore(TABLE);
    const read = table.get(id);
    read.onsuccess = () => {
      try {
        const record = change(read.result);
        if (!record) table.delete(id);
        else if (record !== read.result) table.put(record);
      } catch {
        transaction.abort();
      }
    };
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  await done.finally(() => database.close());
}
