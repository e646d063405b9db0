import { inTime } from "../../../model/field/send";
import { FIELD_PATH, PAGE_CACHE, VERSION_HEADER, WORKER_PATH } from "../addresses";

const TRIED = "qmtrack.upgrade";

async function keepForWorker(page: Response): Promise<void> {
  await (await caches.open(PAGE_CACHE)).put(FIELD_PATH, page);
  await navigator.serviceWorker.register(WORKER_PATH, { scope: FIELD_PATH });
}

/** Says whether the browser holds this page, and fetches it if not. */
export async function keepPage(): Promise<boolean> {
  const page = await inTime(async (signal) => {
    const response = await fetch(FIELD_PATH, { signal });
    await response.clone().arrayBuffer();
    return response.ok && response.headers.has(VERSION_HEADER) ? response : null;
  }).catch(() => null);
  // Without the worker the page still opens as it does over plain HTTP.
  if (page && "serviceWorker" in navigator) await keepForWorker(page).catch(console.warn);
  return page !== null;
}

/**
 * Replaces this page with the server's `version`, unless a person is filling a form. Call it only when the server has
 * just answered. It must be a reload: a `fetch` past the cache leaves an entry that WebKit will not open as a page.
 */
export function upgradePage(version: string): void {
  // Once is enough where a reload brings the old page again.
  if (document.querySelector("#screen form") || sessionStorage.getItem(TRIED) === version) return;
  sessionStorage.setItem(TRIED, version);
  location.reload();
}
