"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

const ENTRIES = [
  { href: "/", label: "Caves" },
  { href: "/qms", label: "All QMs" },
  { href: "/activity", label: "Activity" },
  { href: "/problems", label: "Problems" },
];

/**
 * Links across the site are plain anchors: on slow Wi-Fi the browser shows its own progress, nothing is
 * prefetched, and each page comes with the current state of the ingest.
 */
export function SiteNav(): ReactNode {
  const path = usePathname();
  return (
    <nav className="site-nav" aria-label="Site">
      {ENTRIES.map(({ href, label }) => (
        <a key={href} href={href} aria-current={path === href ? "page" : undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}
