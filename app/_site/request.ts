import { FilterError } from "@/lib/filters/filter";
import type { Paging } from "@/lib/filters/paging";

export type SearchParams = Record<string, string | string[] | undefined>;

export function toSearch(params: SearchParams): URLSearchParams {
  return new URLSearchParams(
    Object.entries(params).flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value])),
  );
}

/** Next hands a page its path segments still percent-encoded. Null for one that can name nothing stored. */
export function decodeSegment(segment: string): string | null {
  try {
    const text = decodeURIComponent(segment);
    return text.includes("\0") ? null : text;
  } catch {
    return null;
  }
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
  if (!/^[1-9]\d{0,5}$/.test(typed)) throw new FilterError(`page "${typed}" is not a page number, such as 2`);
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
