"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { UPKEEP_PAGES } from "../_upkeep/pages";

const ENTRIES = [
  { href: "/", label: "Caves" },
  { href: "/qms", label: "QMs" },
  { href: "/map", label: "Map" },
  { href: "/field", label: "Field" },
  { href: "/activity", label: "Activity" },
];

/** A phone has room for no more digits. */
const LARGEST_COUNT = 99;

/**
 * Links across the site are plain anchors: on slow Wi-Fi the browser shows its own progress, nothing is
 * prefetched, and each page comes with the current state of the ingest.
 */
export function SiteNav({ attention }: { attention: number }): ReactNode {
  const path = usePathname();
  const upkeep = attention > 0 ? "/attention" : "/review";
  return (
    <nav className="site-nav" aria-label="Site">
      {ENTRIES.map(({ href, label }) => (
        <a key={href} href={href} aria-current={path === href ? "page" : undefined}>
          {label}
        </a>
      ))}
      <a
        href={upkeep}
        aria-current={path === upkeep ? "page" : Object.hasOwn(UPKEEP_PAGES, path) || undefined}
      >
        Upkeep{" "}
        {attention > 0 && (
          <span className="nav-count">
            {attention > LARGEST_COUNT ? `${LARGEST_COUNT}+` : attention}
            <span className="unseen"> {attention === 1 ? "needs" : "need"} attention</span>
          </span>
        )}
      </a>
    </nav>
  );
}
