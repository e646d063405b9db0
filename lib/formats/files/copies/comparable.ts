import { splitLines } from "../../../base/text/lines";
import { fold } from "../../../base/text/fold";
import type { RepositoryFiles } from "../files";

export interface ComparableLead {
  /** What to call it in a message. Empty where only its words tell it from another. */
  name: string;
  /** Its station, or what else says where it is. */
  place: string;
  /** Where it is drawn. A translated drawing has other words at the same spot. */
  spot?: string;
  description: string;
  line: number;
  text: string | undefined;
}

/** A file's lines without comments, spacing or letter case. */
export interface Lines {
  all: ReadonlySet<string>;
  /** Legs, or the coordinates of a drawing. */
  measurements: ReadonlySet<string>;
  fixes: ReadonlySet<string>;
}

/** What a format says of a file, so that a copy of it can be known. */
export interface Comparable {
  file: string;
  /** The names of its surveys or scraps, or the like. Only files that agree in the first are compared. */
  subjects: string[];
  leads: ComparableLead[];
  /** The files that it includes. */
  includes: string[];
  /** It gives no QMs in any case, so it is never the original. */
  unread?: boolean;
  /** Someone asked for it to be read, so it is never the copy. */
  chosen?: boolean;
  /** Something points to it without including it, which makes it the likelier original. */
  named?: boolean;
  lines(): Lines;
}

export const NO_LINES: Lines = { all: new Set(), measurements: new Set(), fixes: new Set() };

export interface Syntax {
  commentMark: string;
  fix: RegExp;
  /** Lines that may hold numbers, and that a template gives every survey. */
  setting: RegExp;
}

const NUMBER = /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)$/;
const FEWEST_NUMBERS = 2;

function linesIn(text: string, { commentMark, fix, setting }: Syntax): Lines {
  const all = splitLines(text.toLowerCase())
    .map((line) => (line.split(commentMark, 1)[0] ?? "").trim().replace(/\s+/g, " "))
    .filter(Boolean);
  const isMeasurement = (line: string): boolean =>
    !setting.test(line) && line.split(" ").filter((word) => NUMBER.test(word)).length >= FEWEST_NUMBERS;
  return {
    all: new Set(all),
    measurements: new Set(all.filter(isMeasurement)),
    fixes: new Set(all.filter((line) => fix.test(line))),
  };
}

/** Reads the file only when it is first asked for, since few files are ever compared. */
export function linesOnDemand(files: RepositoryFiles, path: string, syntax: Syntax): () => Lines {
  let lines: Lines | undefined;
  const read = (): Lines => {
    const results = files.results(path);
    const text = results && !results.has("lines") ? files.text(path)?.text : undefined;
    if (text !== undefined) results?.set("lines", linesIn(text, syntax));
    return (results?.get("lines") as Lines | undefined) ?? NO_LINES;
  };
  return () => (lines ??= read());
}

/** Equal for one lead in two files, whatever its number, grade or resolution. */
export function leadKey({ place, description }: ComparableLead): string {
  return fold(`${place}\n${description.replace(/[^\p{L}\p{N}]/gu, "")}`);
}
