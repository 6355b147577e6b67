import type { PersistedUpload } from './item.js';
import type { Persistence } from './persistence.js';

const STORE = 'uploads';

function open(name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: 'localId' });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Keeps names and progress, never a file's bytes. Give each signed-in user a `name` of their own. */
export function indexedDbPersistence(name = 'duckboard-uploads'): Persistence {
  async function transact<T>(
    mode: IDBTransactionMode,
    act: (store: IDBObjectStore) => IDBRequest<T>,
  ): Promise<T> {
    const database = await open(name);
    try {
      return await new Promise((resolve, reject) => {
        const transaction = database.transaction(STORE, mode);
        const request = act(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      });
    } finally {
      database.close();
    }
  }
  return {
    load: () => transact('readonly', (store) => store.getAll() as IDBRequest<PersistedUpload<unknown>[]>),
    save: async (upload) => void (await transact('readwrite', (store) => store.put(upload))),
    remove: (localId) => transact('readwrite', (store) => store.delete(localId)),
  };
}
