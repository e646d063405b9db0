import { CORRECTABLE, type Correctable, type CorrectedFields, isSameValue } from "../qm/correctable";
import { isCorrection } from "../qm/events";
import { lastLevel } from "../survey/names";
import type { SeenWording } from "./line-wording";
import type { LoggedEvent } from "./logged-event";

/** A person's correction, with its stations under the names that they have now. */
export interface Edit extends LoggedEvent {
  seen: SeenWording;
  /** The event that took it back. */
  undo: LoggedEvent | undefined;
}

/** What `station` is called after a renaming that turned the station `from` into `to`. */
function afterRenaming(station: string, from: string, to: string): string {
  const [before, after] = [from.split("."), to.split(".")];
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const renamed = `${before.join(".")}.`;
  return station.startsWith(renamed) ? `${after.join(".")}.${station.slice(renamed.length)}` : station;
}

function withStationsRenamed(edit: Edit, { from, nearestStation: to }: LoggedEvent): Edit {
  const renamed = <T extends { nearestStation?: string | null }>(values: T): T =>
    values.nearestStation && from?.nearestStation && to
      ? { ...values, nearestStation: afterRenaming(values.nearestStation, from.nearestStation, to) }
      : values;
  return {
    ...renamed(edit),
    seen: { line: renamed(edit.seen.line), earlier: edit.seen.earlier.map(renamed) },
  };
}

/** All of a QM's corrections, those that were undone included, oldest first. */
export function editsOf(history: readonly LoggedEvent[]): Edit[] {
  let edits: Edit[] = [];
  for (const event of history) {
    if (event.seen?.isRenaming) edits = edits.map((edit) => withStationsRenamed(edit, event));
    else if (isCorrection(event) && event.seen)
      edits.push({ ...event, seen: event.seen, undo: history.find(({ undoes }) => undoes === event.id) });
  }
  return edits;
}

/** The values that corrections gave a field, and those that they found in the line. */
export function valuesOfEdits(field: Correctable, edits: readonly Edit[]): string[] {
  return edits.flatMap((edit) => (edit[field] === null ? [] : [edit[field], edit.seen.line[field]]));
}

type Wording = Required<CorrectedFields>;

/** Whoever copies a correction into a workbook by hand may well add a capital and a full stop. */
function asRetyped(description: string): string {
  return description.toLowerCase().replace(/\.\s*$/, "");
}

/** Whether two values may be one lead's. A station counts by its last level, which renaming a survey leaves alone. */
export function readsSame(field: Correctable, a: string, b: string): boolean {
  if (field === "nearestStation") return lastLevel(a).toLowerCase() === lastLevel(b).toLowerCase();
  if (field === "description") return isSameValue(field, asRetyped(a), asRetyped(b));
  return isSameValue(field, a, b);
}

/** Whether writing corrections into a line, or taking them out of it again, accounts for all that differs. */
export function differOnlyByEdits(one: Wording, other: Wording, edits: readonly Edit[]): boolean {
  return CORRECTABLE.every((field) => {
    const isOurs = (wording: Wording): boolean =>
      valuesOfEdits(field, edits).some((value) => readsSame(field, value, wording[field]));
    return readsSame(field, one[field], other[field]) || (isOurs(one) && isOurs(other));
  });
}
