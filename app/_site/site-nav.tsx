"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { UPKEEP_PAGES } from "../_upkeep/pages";

const ENTRIES = [
  { href: "/", label: "Caves" },
  { href: "/qms", label: "QMs" },
  { href: "/map", label: "Map" },
  { href: "/activity", label: "Activity" },
  { href: "/review", label: "Upkeep" },
];

/**
 * Links across the site are plain anchors: on slow Wi-Fi the browser shows its own progress, nothing is
 * prefetched, and each page comes with the current state of the ingest.
 */
export function SiteNav(): ReactNode {
  const path = usePathname();
  const current = Object.hasOwn(UPKEEP_PAGES, path) ? "/review" : path;
  return (
    <nav className="site-nav" aria-label="Site">
      {ENTRIES.map(({ href, label }) => (
        <a key={href} href={href} aria-current={path === href ? "page" : current === href || undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}
