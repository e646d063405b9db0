import { fold } from "../../../base/text/fold";
import { parseDate } from "../../../model/survey/date";
import type { DateOrder } from "../../files/config";

export interface SheetDate {
  /** `2031-07-01`, `2031-07` or `2031`. */
  iso: string;
  /** Day and month could be either way round, so `iso` is only the year. */
  ambiguous: boolean;
}

/** How the name of each month starts, in the languages of the headings. */
const MONTHS = [
  /^(?:jan|ene|gen)/,
  /^(?:feb|fev)/,
  /^(?:mar|mrz|maer)/,
  /^(?:apr|avr|abr)/,
  /^(?:ma[yij]|mag)/,
  /^(?:jun|juin|giu)/,
  /^(?:jul|juil|lug)/,
  /^(?:aug|aou|ago|avg)/,
  /^(?:sep|set)/,
  /^(?:oct|okt|ott)/,
  /^nov/,
  /^(?:de[cz]|dic)/,
];

const TIME = /[t ,]+\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|utc|[+-]\d\d:?\d\d)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const YEAR_FIRST = /^((?:19|20)\d\d)(?:[-./](\d\d?)(?:[-./](\d\d?))?)?$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_AND_YEAR = /^(\d\d?)[-./](\d{4})$/;
const DAY_THEN_NAME =
  /^(?:(\d\d?)(?:st|nd|rd|th|er)?[-./ ]*(?:de |of )?)?([a-z]{3,10})[-./, ]*(?:de )?(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]{3,10})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/;
/** A date that has lost its format shows as its count of days, which for 1954 to 2091 starts with 2 to 6. */
const DAY_COUNT = /^[2-6]\d{4}$/;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;
/** As in Excel, a year of two digits is of this century if it is below this. */
const CENTURY_TURN = 50;
const LAST_MONTH = 12;
const LONGEST_DATE = 60;

function plain(cell: string): string {
  return fold(cell.slice(0, LONGEST_DATE)).trim().replace(TIME, "").replace(WEEKDAY, "");
}

function dateOf(year: string, month?: string, day?: string): SheetDate | null {
  const century = Number(year) < CENTURY_TURN ? "20" : "19";
  const date = parseDate([year.padStart(4, century), month, day].filter(Boolean).join("."));
  return date && { iso: date.iso, ambiguous: false };
}

function dateWithName(year: string, name: string, day?: string): SheetDate | null {
  const month = MONTHS.findIndex((start) => start.test(name)) + 1;
  return month > 0 ? dateOf(year, String(month), day) : null;
}

/** The order that a date shows by itself. Only those who put the day first write dots. */
function orderShownBy(text: string): DateOrder | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text) ?? [];
  if (Number(second) > LAST_MONTH) return "month-first";
  return Number(first) > LAST_MONTH || mark === "." ? "day-first" : undefined;
}

/** The order of day and month in these cells, if some show it and none contradicts them. */
export function orderOf(cells: readonly string[]): DateOrder | undefined {
  const orders = new Set(cells.flatMap((cell) => orderShownBy(plain(cell)) ?? []));
  return orders.size === 1 ? [...orders][0] : undefined;
}

function dateWithYearLast(text: string, usual: DateOrder | undefined): SheetDate | null {
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return null;
  const order = orderShownBy(text) ?? usual;
  const date = order === "month-first" ? dateOf(year, first, second) : dateOf(year, second, first);
  const isClear = order !== undefined || Number(first) === Number(second);
  return !date || isClear ? date : { iso: date.iso.slice(0, "2031".length), ambiguous: true };
}

/** A date in any of the ways that spreadsheets and people write one. Null where the cell is none. */
export function readDate(cell: string, usual?: DateOrder): SheetDate | null {
  const text = plain(cell);
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return dateOf(year, month, day);
  if (DAY_COUNT.test(text)) return readDate(new Date(DAY_ZERO + Number(text) * DAY_MS).toISOString());
  let parts: RegExpExecArray | null;
  if ((parts = MONTH_AND_YEAR.exec(text))) return dateOf(parts[2]!, parts[1]);
  if ((parts = DAY_THEN_NAME.exec(text))) return dateWithName(parts[3]!, parts[2]!, parts[1]);
  if ((parts = NAME_THEN_DAY.exec(text))) return dateWithName(parts[3]!, parts[1]!, parts[2]);
  return dateWithYearLast(text, usual);
}
