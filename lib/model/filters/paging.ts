import { FilterError } from "./filter";

export const MAX_PAGE_SIZE = 1000;
const DEFAULT_PAGE_SIZE = 100;
const MAX_OFFSET = 1_000_000_000;

export interface Paging {
  limit: number;
  offset: number;
}

function wholeNumber(name: string, text: string | null, fallback: number, most: number): number {
  if (!text) return fallback;
  if (!/^\d+$/.test(text) || Number(text) > most) {
    throw new FilterError(`${name} "${text}" is not a whole number from 0 to ${most}`);
  }
  return Number(text);
}

export function parsePaging(query: URLSearchParams): Paging {
  return {
    limit: wholeNumber("limit", query.get("limit"), DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE),
    offset: wholeNumber("offset", query.get("offset"), 0, MAX_OFFSET),
  };
}
