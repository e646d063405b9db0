// The service worker, which browsers run only over HTTPS and on localhost. With it, even a reload needs no server.
import { FIELD_PATH, PAGE_CACHE } from "../addresses";

const PATIENCE_MS = 3000;

interface FetchEvent extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

/** The server comes first, so that a reload can always replace a page that is broken. */
async function page(request: Request): Promise<Response> {
  const asked = fetch(request);
  const answered = asked.catch(() => undefined);
  const kept = await (await caches.open(PAGE_CACHE)).match(FIELD_PATH);
  if (!kept) return asked;
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([answered, silence]);
  return answer?.ok ? answer : kept;
}

addEventListener("fetch", (event) => {
  const { request } = event as FetchEvent;
  if (request.mode === "navigate" && new URL(request.url).pathname === FIELD_PATH)
    (event as FetchEvent).respondWith(page(request));
});
