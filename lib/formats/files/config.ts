import type { CodePage } from "../../base/text/code-page";

export const CONFIG_FILE = "qmtrack.json";

export interface CaveRule {
  id: string;
  name?: string;
  /** Whether a file belongs to the cave. */
  holds: (file: string) => boolean;
  /** Surveys in full and in lower case, each with all that is under it. */
  surveys: string[];
  /** Ids of caves that count as part of this one. */
  merge: string[];
  /** The id of the system that it is in, or null for none, whatever the surveys say. */
  system?: string | null;
}

export interface DescriptionsSetting {
  /** As typed: relative to the repository, and perhaps outside it. */
  folder: string;
  /** Where that folder is published. */
  url?: string;
}

/** The columns that a lead sheet may have. `done`, `status`, `open` and `doneDate` each say whether a lead is done. */
export const SHEET_COLUMNS = [
  "station",
  "description",
  "grade",
  "date",
  "done",
  "status",
  "open",
  "doneDate",
  "number",
  "size",
  "width",
  "height",
  "units",
  "cave",
  "survey",
  "area",
] as const;

export type SheetColumn = (typeof SHEET_COLUMNS)[number];

export const DATE_ORDERS = ["day-first", "month-first"] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

export interface SheetSettings {
  /** The heading of each, or null where the sheet has none, whatever its headings suggest. */
  columns?: Partial<Record<SheetColumn, string | null>>;
  cave?: string;
  dates?: DateOrder;
  doneWords?: string[];
  openWords?: string[];
  worksheets?: string[];
}

export interface SheetRule {
  /** As typed. */
  path: string;
  fits: (file: string) => boolean;
  settings: SheetSettings;
}

export interface Config {
  topFiles?: string[];
  ignores?: (file: string) => boolean;
  /** What a file is in, if it is not Unicode and declares nothing. */
  codePageOf?: (file: string) => CodePage | undefined;
  /** Further folders of hand-kept lists, as typed. */
  lists?: string[];
  /** Lead sheets that are read whatever they are called. */
  sheets?: SheetRule[];
  descriptions?: DescriptionsSetting;
  /** The `.3d` of the main top-level file, or of each, as typed. */
  processed?: string | Record<string, string>;
  caves: CaveRule[];
  grades: Record<string, string>;
  /** Of exports, and of the site where the browser's is not offered. */
  language?: string;
}
