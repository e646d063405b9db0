import { posix } from "node:path";

const READ = /\.(?:csv|tsv|xls[xm])$/i;
const WORKBOOK = /\.xls[xm]$/i;
const NOT_READ = /\.(?:xls|ods|numbers)$/i;
/** Excel keeps `~$leads.xlsx` beside a workbook that is open. */
const LOCK_FILE = /^(?:~\$|\.)/;
/** A browser numbers a second download. */
const EXPORT = /^qms(?: ?\(\d+\))?\.csv$/i;

const LIST = "(?:list[ae]?|sheet|log|book|register|table|tracker)s?";
const SAYS_LEADS = new RegExp(`(?:leads|qms|\\bqm)\\b|(?:lead|qm)s? ?${LIST}\\b|\\blead$`);

function nameOf(file: string): string {
  return posix.basename(file.replaceAll("\\", "/"));
}

export function isWorkbook(file: string): boolean {
  return WORKBOOK.test(file);
}

/** Whether a file is of a kind that is read as a sheet, whatever it is called. */
export function isSheetKind(file: string): boolean {
  return READ.test(file) && !LOCK_FILE.test(nameOf(file));
}

export function isUnreadKind(file: string): boolean {
  return NOT_READ.test(file) && !LOCK_FILE.test(nameOf(file));
}

/** Whether a file is looked at without being named in `qmtrack.json`. */
export function mayBeSheet(file: string): boolean {
  if (!isSheetKind(file) && !isUnreadKind(file)) return false;
  const name = nameOf(file);
  return /lead|qm/i.test(name) && !EXPORT.test(name);
}

/** The name of `OpenLeads2031.csv` says that it holds leads. Those of `leaders.csv` and `lead-mine.csv` do not. */
export function isCalledLeads(file: string): boolean {
  const words = posix
    .parse(nameOf(file))
    .name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/\p{L}+/gu);
  return SAYS_LEADS.test(words?.join(" ") ?? "");
}

/** What a file's name says beside that it holds leads, which is often the cave. */
export function subjectOf(file: string): string {
  return posix
    .parse(nameOf(file))
    .name.replace(new RegExp(`(?:lead|qm)s?(?:[-_ ]?${LIST})?(?![a-z])`, "gi"), "")
    .replace(/^[-_. ]+|[-_. ]+$/g, "");
}
