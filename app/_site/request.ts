import { cache } from "react";
import { phrase } from "@/lib/base/words/phrase";
import type { Db } from "@/lib/store/database/client";
import { siteDatabase } from "@/lib/store/database/site";
import { FilterError } from "@/lib/model/filters/filter";
import type { Paging } from "@/lib/model/filters/paging";

export type SearchParams = Record<string, string | string[] | undefined>;

export function toSearch(params: SearchParams): URLSearchParams {
  return new URLSearchParams(
    Object.entries(params).flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value])),
  );
}

/** A parameter that narrows a list. PostgreSQL refuses a NUL, and nothing stored holds one. */
export function chosen(search: URLSearchParams, name: string): string | undefined {
  return search.get(name)?.replaceAll("\0", "\uFFFD") || undefined;
}

/**
 * Finds what a path segment names. Next hands the segment to a page still percent-encoded, but to its
 * `generateMetadata` decoded, so the page decodes it first. No stored id holds a NUL, which PostgreSQL refuses.
 */
export function finder<Found>(
  find: (db: Db, id: string) => Promise<Found | null>,
): (id: string) => Promise<Found | null> {
  return cache(async (id: string) => (id.includes("\0") ? null : find(siteDatabase(), id)));
}

export interface PagePlace {
  /** From 1. */
  page: number;
  pages: number;
}

/**
 * Loads the page that `?page=` names. Past the end it gives the last page, since a list shrinks under its
 * reader as leads are ticked.
 */
export async function loadPage<Result extends { total: number }>(
  search: URLSearchParams,
  limit: number,
  load: (range: Paging) => Promise<Result>,
): Promise<Result & PagePlace> {
  const typed = search.get("page") || "1";
  if (!/^[1-9]\d{0,5}$/.test(typed))
    throw new FilterError(
      `page "${typed}" is not a page number, such as 2`,
      phrase("refusal.filter.page", { typed }),
    );
  const page = Number(typed);
  const result = await load({ limit, offset: (page - 1) * limit });
  const pages = Math.max(1, Math.ceil(result.total / limit));
  if (page <= pages) return { ...result, page, pages };
  return { ...(await load({ limit, offset: (pages - 1) * limit })), page: pages, pages };
}

/** For `.catch`: a wrongly written address becomes a value to show, and any other failure stays one. */
export function keepFilterError(error: unknown): FilterError {
  if (error instanceof FilterError) return error;
  throw error;
}
