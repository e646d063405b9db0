"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

const WHILE_RUNNING_MS = 1000;
const OTHERWISE_MS = 5000;

async function serverRevision(): Promise<string | null> {
  try {
    const response = await fetch("/api/revision", { cache: "no-store", signal: AbortSignal.timeout(10_000) });
    return ((await response.json()) as { revision?: string }).revision ?? null;
  } catch {
    return null;
  }
}

/**
 * Refreshes the page after an ingest, and after anyone's tick. Next answers a
 * failed refresh with a full reload, so this asks the server first, and never refreshes under an open form.
 */
export function AutoRefresh({ shown, ingesting }: { shown: string; ingesting: boolean }): null {
  const router = useRouter();
  useEffect(() => {
    async function check(): Promise<void> {
      if (document.hidden) return;
      const revision = await serverRevision();
      if (revision === null || document.querySelector("dialog[open]")) return;
      if (revision !== shown) router.refresh();
    }
    const look = (): void => void check();
    const timer = setInterval(look, ingesting ? WHILE_RUNNING_MS : OTHERWISE_MS);
    document.addEventListener("visibilitychange", look);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", look);
    };
  }, [router, shown, ingesting]);
  return null;
}
