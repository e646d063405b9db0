import { type Correctable, isSameValue } from "../qm/correctable";
import type { Edit } from "./edits";
import type { LineWording } from "./line-wording";
import type { LoggedEvent } from "./logged-event";
import { correctionReceiptOf } from "./receipt";

/** A value that nobody who knew of it has overruled. */
export interface Claim {
  value: string;
  /** Null where it is the line's. */
  edit: Edit | null;
}

/** What the corrections of one field and the lead's line come to. */
export interface FieldVerdict {
  field: Correctable;
  /** At least one, oldest first. Where their values differ, a person is asked. */
  claims: Claim[];
  /** The undoing of a correction that the line still holds. */
  undo: LoggedEvent | undefined;
}

export function carries({ corrections }: LineWording, event: LoggedEvent): boolean {
  return corrections?.includes(correctionReceiptOf(event)) ?? false;
}

function knew(later: Edit, earlier: Edit): boolean {
  return later.after?.includes(earlier.id) ?? false;
}

function newest(edits: readonly Edit[]): Edit[] {
  return edits.filter((edit) => !edits.some((other) => knew(other, edit)));
}

function says(
  field: Correctable,
  values: Partial<Record<Correctable, string | null>>,
  value: string,
): boolean {
  const own = values[field];
  return typeof own === "string" && isSameValue(field, own, value);
}

/** The correction that the line only repeats, as it does until someone changes it by hand. */
function echoedBy(field: Correctable, line: LineWording, edits: readonly Edit[]): Edit | undefined {
  const written = newest(edits.filter((edit) => carries(line, edit)));
  const isWrittenOutAgain = ({ undo }: Edit): boolean => undo !== undefined && carries(line, undo);
  return written.find((edit) => says(field, edit, line[field]) && !isWrittenOutAgain(edit));
}

/** Whether the author of `edit` had seen the value, in the line or on the site. */
function hadSeen(field: Correctable, edit: Edit, value: string, edits: readonly Edit[]): boolean {
  const seen = [edit.seen.line, ...edit.seen.earlier, ...edits.filter((other) => knew(edit, other))];
  return seen.some((values) => says(field, values, value));
}

function claimsOn(field: Correctable, line: LineWording, edits: readonly Edit[]): Claim[] {
  const claimOf = (edit: Edit): Claim => ({ value: edit[field] ?? "", edit });
  const ofLine: Claim = { value: line[field], edit: null };
  const live = edits.filter(({ undo }) => !undo);
  if (live.length === 0) return [ofLine];
  if (echoedBy(field, line, edits)) return newest(live).map(claimOf);

  // Whoever gave the line its value by hand could see its receipts.
  const receipted = edits.filter((edit) => carries(line, edit));
  const standing = newest(live).filter(
    (edit) => !receipted.some((each) => each === edit || knew(each, edit)),
  );
  const isNoNews = standing.some(
    (edit) => says(field, edit, line[field]) || hadSeen(field, edit, line[field], edits),
  );
  if (isNoNews) return standing.map(claimOf);
  // Siding with the line leaves no receipt in it, and must not make a question of each later change there.
  const onlyKeptLine = (edit: Edit): boolean => says(field, edit, edit.seen.line[field]);
  return [ofLine, ...standing.filter((edit) => !onlyKeptLine(edit)).map(claimOf)];
}

/** A value is overruled only by someone who could have known of it. No clock takes part. */
export function fieldVerdict(field: Correctable, inFile: LineWording, all: readonly Edit[]): FieldVerdict {
  let edits = all.filter((edit) => edit[field] !== null);
  let line = inFile;
  let echo = echoedBy(field, line, edits);
  const undo = echo?.undo;
  // A line that holds a correction which was undone counts as it stood before that correction.
  while (echo?.undo) {
    line = echo.seen.line;
    edits = edits.toSpliced(edits.indexOf(echo), 1);
    echo = echoedBy(field, line, edits);
  }
  return { field, claims: claimsOn(field, line, edits), undo };
}
