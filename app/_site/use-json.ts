import { useEffect, useState } from "react";
import { FOR_READER } from "@/lib/base/words/said";

const RETRY_MS = 4000;

interface Fetched<Body> {
  /** The last good answer. It stays while the next is on its way, so the map does not blink. */
  body?: Body;
  failure?: "refused" | "unreachable";
}

/** Keeps trying, since Wi-Fi at camp comes and goes. */
export function useJson<Body>(url: string | null): Fetched<Body> {
  const [fetched, setFetched] = useState<Fetched<Body>>({});
  useEffect(() => {
    if (url === null) return;
    const stop = new AbortController();
    let retry: ReturnType<typeof setTimeout> | undefined;
    async function load(address: string): Promise<void> {
      try {
        const response = await fetch(address, { headers: FOR_READER, signal: stop.signal });
        if ([400, 404].includes(response.status)) return setFetched({ failure: "refused" });
        if (!response.ok) throw new Error(response.statusText);
        setFetched({ body: (await response.json()) as Body });
      } catch {
        if (stop.signal.aborted) return;
        setFetched(({ body }) => ({ body, failure: "unreachable" }));
        retry = setTimeout(() => void load(address), RETRY_MS);
      }
    }
    void load(url);
    return () => {
      stop.abort();
      clearTimeout(retry);
    };
  }, [url]);
  return fetched;
}
