import type { Qm } from "./qm";
/** The parts of a number such as `C2000-204-44`. */
export interface ListNumber {
  /** Who found the lead, in upper case; may be empty. */
  letter: string;
  /** 0 for an undated survey. */
  year: number;
  cave: string;
  /** In upper case, with its leading zeros: `44`, `101`, `X03`, or `XX` for a lead not yet numbered. */
  serial: string;
}

// In an export, the survey follows the cave of a QM from a survey file: `Q2024-2.vestry-03`.
const NUMBER =
  /^([A-Z]{0,3})((?:19|20)\d\d|0000)-([\p{L}\p{N}_-]{1,60})(?:\.[\p{L}\p{N}_.-]{1,300})?-(X{0,3}\d{1,5}[A-Z]?|X{1,3})$/iu;

export function parseListNumber(text: string): ListNumber | null {
  const [, letter = "", year, cave, serial] = NUMBER.exec(text.trim().replace(/[‐-―−]/g, "-")) ?? [];
  if (!year || !cave || !serial) return null;
  return { letter: letter.toUpperCase(), year: Number(year), cave, serial: serial.toUpperCase() };
}

/** Whether the number is one like `C2012-204-XX`, which any number of leads may share. */
export function isPlaceholder({ serial }: ListNumber): boolean {
  return /^X+$/.test(serial);
}

/** troggle knows a QM by cave, year and number, whether it came from a list or a survey file. */
export function numberingOf({
  name,
  date,
}: Pick<Qm, "name" | "date">): { year?: string; serial: string } | null {
  const inSurvey = /^QM(\d.*)$/i.exec(name)?.[1];
  if (inSurvey) return { year: date?.slice(0, 4), serial: inSurvey };
  const listed = parseListNumber(name);
  return listed && { year: String(listed.year), serial: String(listed.serial) };
}
