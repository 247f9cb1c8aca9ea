/**
 * IndexedDB, for what is too large to share localStorage with the user's programs. It may be
 * blocked, full or never answer. Nothing here throws.
 */
const STORE = 'entries';
const OPENING_MS = 3000;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('synthetica', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(reject, OPENING_MS);
  });
}

let connection: Promise<IDBDatabase> | undefined;

/** Undefined unless the transaction was completed. */
async function transact<T>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T | undefined> {
  try {
    connection ??= open();
    const transaction = (await connection).transaction(STORE, mode);
    const request = ask(transaction.objectStore(STORE));
    return await new Promise((resolve) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => resolve(undefined);
    });
  } catch {
    // Safari closes the connections of a page in the background.
    connection = undefined;
    return undefined;
  }
}

export const database = {
  read: (key: string): Promise<unknown> => transact('readonly', (store) => store.get(key)),

  async readAll(start: string): Promise<unknown[]> {
    const all = (store: IDBObjectStore) => store.getAll(IDBKeyRange.bound(start, `${start}\uffff`));
    return (await transact('readonly', all)) ?? [];
  },

  /** Resolves to whether it was written. */
  async write(key: string, value: unknown): Promise<boolean> {
    return (await transact('readwrite', (store) => store.put(value, key))) !== undefined;
  },

  remove: (key: string): Promise<void> => transact('readwrite', (store) => store.delete(key)),
};
