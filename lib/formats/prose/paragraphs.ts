import { startsWithStation } from "./stations";
import { inAnyLanguage, plainSpelling } from "./vocabulary";

/** Words that somebody wrote among the data, without the comment mark or any readings. */
export interface Remark {
  line: number;
  text: string;
  /** Whether it has its line to itself, so that it may be part of a paragraph. */
  alone: boolean;
}

/** Remarks that are one piece of writing. */
export interface Paragraph<R extends Remark> {
  text: string;
  /** Each with where its words start in `text`. */
  remarks: { remark: R; start: number }[];
}

/** Without two letters together, a remark is only numbers or an ornament. */
export function hasWord(text: string): boolean {
  return /\p{L}{2}/u.test(text);
}

const MOST_LINES = 40;
/** A line this long was probably wrapped, whatever the next starts with. */
const FULL_LINE = 60;
/** A line this long may have been, if the next starts in lower case. */
const HALF_LINE = 45;
/** A heading, a QM line or an item of a list, none of which goes on with a sentence. */
const APART = /^(?:\[?QM ?\d+\s|QM ?[A-EX]\s|[*=•#-]|[^\s:]{1,20}(?: [^\s:]{1,20})?:(?:\s|$))/i;
const UNFINISHED = new RegExp(`(?:,|\\b${inAnyLanguage("linkingWords")})$`);

function runsOn(last: Remark, next: Remark): boolean {
  if (!last.alone || !next.alone || next.line !== last.line + 1) return false;
  if (APART.test(next.text) || last.text.endsWith("#")) return false;
  if (UNFINISHED.test(plainSpelling(last.text.slice(-HALF_LINE)))) return true;
  if (startsWithStation(next.text)) return false;
  return last.text.length >= (/^[\p{Ll}([]/u.test(next.text) ? HALF_LINE : FULL_LINE);
}

export function paragraphsOf<R extends Remark>(remarks: readonly R[]): Paragraph<R>[] {
  const paragraphs: Paragraph<R>[] = [];
  for (const remark of remarks) {
    const open = paragraphs.at(-1);
    const last = open?.remarks.at(-1)?.remark;
    if (open && last && open.remarks.length < MOST_LINES && runsOn(last, remark)) {
      open.remarks.push({ remark, start: open.text.length + 1 });
      open.text += ` ${remark.text}`;
    } else paragraphs.push({ text: remark.text, remarks: [{ remark, start: 0 }] });
  }
  return paragraphs;
}
