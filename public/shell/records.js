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
 * @returns {Promise<IDBDatabase>} Rejects if there is none and none is to be made.
 */
function open(name, create) {
  const request = indexedDB.open(name);
  request.onupgradeneeded = () => (create ? request.result.createObjectStore(TABLE, { keyPath: "id" }) : request.transaction?.abort());
  // Firefox reports an error that nobody cancels as the page's own.
  request.addEventListener("error", (event) => event.preventDefault());
  return result(request);
}

/**
 * Never rejects.
 * @template {{ id: string }} T
 * @param {string} name The database's.
 * @returns {Promise<T[]>} None if nothing was ever stored, or the browser denies it.
 */
export async function readRecords(name) {
  try {
    const database = await open(name, false);
    return await result(database.transaction(TABLE).objectStore(TABLE).getAll()).finally(() => database.close());
  } catch {
    return [];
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
  const database = await open(name, true);
  const done = new Promise((resolve, reject) => {
    const transaction = database.transaction(TABLE, "readwrite", { durability: "strict" });
    const table = transaction.objectStore(TABLE);
    const read = table.get(id);
    read.onsuccess = () => {
      try {
        const record = change(read.result);
        if (record) table.put(record);
        else table.delete(id);
      } catch {
        transaction.abort();
      }
    };
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  await done.finally(() => database.close());
}
