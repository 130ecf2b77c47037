// What the page keeps on the device. Where the browser refuses storage, the page works until it is closed.

const STORE = "values";

/** @type {Promise<IDBDatabase>} */
const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open("potluck");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => reject(opening.error);
});

/**
 * @template T
 * @param {string} key
 * @param {T} fallback
 * @returns {Promise<T>}
 */
export async function load(key, fallback) {
  return (await transact("readonly", (store) => store.get(key))) ?? fallback;
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export async function save(key, value) {
  await transact("readwrite", (store) => store.put(value, key));
}

/**
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest} work
 */
async function transact(mode, work) {
  try {
    const transaction = (await database).transaction(STORE, mode);
    const request = work(transaction.objectStore(STORE));
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } catch (failure) {
    console.warn("Could not use this device's storage", failure);
    return undefined;
  }
}
