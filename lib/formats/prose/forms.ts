/** A place where prose names a lead. */
export interface Form {
  start: number;
  end: number;
  /** Upper case, or empty. */
  grade: string;
  /** Such as `QM8`, or empty. */
  name: string;
}

const BEFORE = String.raw`(?<![\p{L}\d_./])QM`;
// What goes on with more digits, as `QM 96-32` and `QM04_38b` do, cites an old hand-kept list.
const AFTER = String.raw`(?![\p{L}\d_]|[-./][\p{L}\d]|['’]\p{L})`;
// A station may be called `qma`, on a leg that is commented out.
const NO_READINGS = String.raw`(?!(?:\s{1,20}[-+]?[\d.]{1,8}){3})`;
const NUMBERED = String.raw`[ #-]?(?<number>\d{1,3})(?:(?<gap>[ -]?)(?<grade>[A-EX]))?`;
const GRADED = String.raw`(?<onlyGap>[ -]?)(?<onlyGrade>[A-EX])(?: ?(?<lateNumber>\d{1,3})(?=[)\]]))?`;
const FORM = new RegExp(`${BEFORE}(?:${NUMBERED}|${GRADED})${AFTER}${NO_READINGS}`, "giu");
/** `qm 83x`: a number from a hand-kept list, with its year left out. */
const LIST_NUMBER = /^.. \d{2,3}[a-z]$/;

/** The leads that text names as `(QM B)`, `QMA`, `[QM8-A]` or `QM8`. */
export function formsIn(text: string): Form[] {
  const forms: Form[] = [];
  for (const { 0: typed, index: start, groups = {} } of text.matchAll(FORM)) {
    const end = start + typed.length;
    const letter = groups.grade ?? groups.onlyGrade ?? "";
    const article = letter === "a" && (groups.gap ?? groups.onlyGap) === " " && text[end] === " ";
    const grade = article ? "" : letter.toUpperCase();
    const number = groups.number ?? groups.lateNumber;
    if (LIST_NUMBER.test(typed)) continue;
    // In `a QM 5 metres up` the number is no name, and `QM4 in Far Series` is another survey's.
    const rest = text.slice(end, end + 8);
    const mayBeQuantity = typed[2] === " " && rest.startsWith(" ");
    const isElsewhere = /^ (?:in|of|from) \p{Lu}/u.test(rest);
    const doubtful = mayBeQuantity || isElsewhere;
    const named = number !== undefined && (grade !== "" || !doubtful);
    if (named || grade !== "") forms.push({ start, end, grade, name: named ? `QM${Number(number)}` : "" });
  }
  return forms;
}
