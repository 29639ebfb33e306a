// Scenarios too large for a link are kept in this browser, so that a reload still finds them.

/** @import { Scenario } from '../types/internal.js' */

/** Enough for a few tabs, without filling the disk. */
const KEPT = 4;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @template T
 * @param {(store: IDBObjectStore) => Promise<T>} use
 */
async function withStore(use) {
  const opening = indexedDB.open('protomdp');
  opening.onupgradeneeded = () => opening.result.createObjectStore('scenarios');
  const database = await settled(opening);
  try {
    return await use(database.transaction('scenarios', 'readwrite').objectStore('scenarios'));
  } finally {
    database.close();
  }
}

/**
 * @param {Scenario} scenario
 * @returns {Promise<string>} Its key.
 */
export function keep(scenario) {
  return withStore(async (store) => {
    const key = String(Date.now());
    await settled(store.put(scenario, key));
    for (const old of (await settled(store.getAllKeys())).slice(0, -KEPT)) store.delete(old);
    return key;
  });
}

/**
 * @param {string} key
 * @returns {Promise<Scenario | undefined>}
 */
export function fetchKept(key) {
  return withStore((store) => settled(store.get(key)));
}
