"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useWords } from "#words";
import { UPKEEP_PAGES } from "../_upkeep/pages";

const ENTRIES = [
  { href: "/", label: "site.caves" },
  { href: "/qms", label: "site.qms" },
  { href: "/map", label: "site.map" },
  { href: "/field", label: "site.field" },
  { href: "/activity", label: "site.activity" },
] as const;

/** A phone has room for no more digits. */
const LARGEST_COUNT = 99;

/**
 * Links across the site are plain anchors: on slow Wi-Fi the browser shows its own progress, nothing is
 * prefetched, and each page comes with the current state of the ingest.
 */
export function SiteNav({ attention }: { attention: number }): ReactNode {
  const words = useWords();
  const path = usePathname();
  const upkeep = attention > 0 ? "/attention" : "/review";
  return (
    <nav className="site-nav" aria-label={words.t("site.navigation")}>
      {ENTRIES.map(({ href, label }) => (
        <a key={href} href={href} aria-current={path === href ? "page" : undefined}>
          {words.t(label)}
        </a>
      ))}
      <a
        href={upkeep}
        aria-current={path === upkeep ? "page" : Object.hasOwn(UPKEEP_PAGES, path) || undefined}
      >
        {words.t("site.upkeep")}{" "}
        {attention > 0 && (
          <span className="nav-count">
            {attention > LARGEST_COUNT ? `${LARGEST_COUNT}+` : attention}
            <span className="unseen"> {words.t("site.needAttention", { count: attention })}</span>
          </span>
        )}
      </a>
    </nav>
  );
}
