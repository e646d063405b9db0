// What a phone keeps. Every later page must read what an earlier one has left here.
import type { Queue, Queued } from "../../../model/field/queue";
import { words } from "../../page-parts/script/words";
import type { CaveChoice, FieldCopy } from "../copy";
import type { Checked } from "../wording";

const DATABASE = "qmtrack-field";
const STORES = ["records", "queue", "photos"] as const;

/** Something that the server said of a change. It stays until it has been read. */
export interface Warning {
  /** The change's. */
  id: string;
  about: string;
  text: string;
}

export interface Records {
  choice: CaveChoice;
  copy: FieldCopy;
  /** Apart from the copy, so that finding it unchanged writes little. `query` is what was asked for. */
  receipt: Checked & { etag: string; query: string };
  warnings: Warning[];
}

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error(words.t("field.storageShut")));
  });
}

type Then = <T>(request: IDBRequest<T>, use: (result: T) => void) => void;

/**
 * One transaction, which is on the disk when this returns. Each has a connection of its own, since Safari drops those of
 * a page that sleeps.
 */
async function within<T>(
  name: (typeof STORES)[number],
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore, then: Then) => T,
): Promise<T> {
  const database = await open();
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(name, mode, { durability: "strict" });
    const then: Then = (request, use) => {
      request.onsuccess = () => {
        try {
          use(request.result);
        } catch (error) {
          // The transaction would say only that it was aborted.
          reject(error instanceof Error ? error : new Error(String(error)));
          transaction.abort();
        }
      };
    };
    const result = work(transaction.objectStore(name), then);
    transaction.oncomplete = () => resolve(result);
    transaction.onabort = () => reject(transaction.error ?? new Error(words.t("field.storageGaveUp")));
  }).finally(() => database.close());
}

export async function readRecord<Name extends keyof Records>(name: Name): Promise<Records[Name] | undefined> {
  return (await within("records", "readonly", (store) => store.get(name))).result as
    Records[Name] | undefined;
}

/** All or none. */
export function writeRecords(records: Partial<Records>): Promise<void> {
  return within("records", "readwrite", (store) => {
    for (const [name, value] of Object.entries(records)) store.put(value, name);
  });
}

export function reviseWarnings(revise: (warnings: Warning[]) => Warning[]): Promise<void> {
  return within("records", "readwrite", (store, then) =>
    then(store.get("warnings"), (old?: Warning[]) => store.put(revise(old ?? []), "warnings")),
  );
}

/** Each change is stored under its place in the queue, so that a new one does not write every photo again. */
export const queue: Queue = {
  read: async () => (await within("queue", "readonly", (store) => store.getAll())).result as Queued[],
  update: (revise) =>
    within("queue", "readwrite", (store, then) =>
      then(store.getAll(), (old: Queued[]) => {
        const revised = revise(old);
        revised.forEach((each, place) => each !== old[place] && store.put(each, place));
        store.delete(IDBKeyRange.lowerBound(revised.length));
      }),
    ),
};

/** Small photos, as `data:` addresses, under their addresses on the server. */
export const photos = {
  read: async (url: string) =>
    (await within("photos", "readonly", (store) => store.get(url))).result as string | undefined,
  write: (url: string, data: string) => within("photos", "readwrite", (store) => store.put(data, url)),
  /** Drops all but these, and gives those of them that it lacks. */
  async keepOnly(urls: readonly string[]): Promise<string[]> {
    const lacking = new Set<IDBValidKey>(urls);
    await within("photos", "readwrite", (store, then) =>
      then(store.getAllKeys(), (keys) => keys.forEach((key) => lacking.delete(key) || store.delete(key))),
    );
    return [...lacking] as string[];
  },
};
