import { inTime } from "../../../model/field/send";
import { FIELD_PATH, PAGE_CACHE, VERSION_HEADER, WORKER_PATH } from "../addresses";

/** Null unless the whole of that version came. */
function fetchPage(version: string, cache: RequestCache): Promise<Response | null> {
  return inTime(async (signal) => {
    const response = await fetch(FIELD_PATH, { cache, signal });
    await response.clone().arrayBuffer();
    return response.ok && response.headers.get(VERSION_HEADER) === version ? response : null;
  }).catch(() => null);
}

async function keepForWorker(page: Response): Promise<void> {
  await (await caches.open(PAGE_CACHE)).put(FIELD_PATH, page);
  await navigator.serviceWorker.register(WORKER_PATH, { scope: FIELD_PATH });
}

/**
 * Sees to it that the browser holds the server's version of this page, and says whether it does. The page is sent as
 * immutable, so nothing else would replace it. Call this only when the server has just answered: a refusal to send the
 * page would push the old one out of the cache.
 */
export async function keepPage(version: string): Promise<boolean> {
  const page = (await fetchPage(version, "default")) ?? (await fetchPage(version, "reload"));
  // Without the worker the page still opens as it does over plain HTTP.
  if (page && "serviceWorker" in navigator) await keepForWorker(page).catch(console.warn);
  return page !== null;
}
