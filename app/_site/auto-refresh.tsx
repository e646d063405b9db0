"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

const WHILE_RUNNING_MS = 1000;
const OTHERWISE_MS = 15_000;

async function ingestState(): Promise<string | null> {
  try {
    const response = await fetch("/api/health", { cache: "no-store", signal: AbortSignal.timeout(10_000) });
    return ((await response.json()) as { ingest?: string }).ingest ?? null;
  } catch {
    return null;
  }
}

/**
 * Refreshes the page when the ingest changes state, and when its reader comes back to it. Next answers a
 * failed refresh with a full reload, so this asks the server first, and never refreshes under an open form.
 */
export function AutoRefresh({ shown }: { shown: string }): null {
  const router = useRouter();
  useEffect(() => {
    async function check(returned: boolean): Promise<void> {
      if (document.hidden) return;
      const state = await ingestState();
      if (state === null || document.querySelector("dialog[open]")) return;
      if (returned || state !== shown) router.refresh();
    }
    const onReturn = (): void => void check(true);
    const timer = setInterval(() => void check(false), shown === "running" ? WHILE_RUNNING_MS : OTHERWISE_MS);
    document.addEventListener("visibilitychange", onReturn);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", onReturn);
    };
  }, [router, shown]);
  return null;
}
