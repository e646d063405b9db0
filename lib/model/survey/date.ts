export interface SurveyDate {
  /** `2018-08-09`, `2018-08` or `2018`. A range gives its start. */
  iso: string;
  typed: string;
}

// In the old form a dash joins a range, so `1998-1999` is two years where `1998-07` is a month.
const DATE = /^(\d{4}|\d\d)(?:[./-](\d\d?)(?!\d)(?:[./-](\d\d?)(?!\d))?)?(?:$|-)/;

/** A date or a range of dates, as typed in one word. Null where it is none. */
export function parseDate(typed: string): SurveyDate | null {
  const [, year, month, day] = DATE.exec(typed) ?? [];
  if (year === undefined) return null;
  // cavern reads a two-digit year as 19xx.
  let iso = year.padStart(4, "19");
  if (month !== undefined) {
    const leap = +iso % 4 === 0 && (+iso % 100 !== 0 || +iso % 400 === 0);
    const days = +month === 2 ? 28 + Number(leap) : [4, 6, 9, 11].includes(+month) ? 30 : 31;
    if (+month < 1 || +month > 12 || (day !== undefined && (+day < 1 || +day > days))) return null;
    iso += `-${month.padStart(2, "0")}${day === undefined ? "" : `-${day.padStart(2, "0")}`}`;
  }
  return { iso, typed };
}
