import { InputError, messageOf } from "../../base/problems/user-error";
import type { FieldChange } from "./change";

const FORMAT = "qmtrack-changes";
/** Every later release must read every earlier version. */
const VERSION = 1;

/** The text of a file that someone can carry to the server. */
export function changesFile(changes: readonly FieldChange[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, changes }, null, 1)}\n`;
}

/** Told by its start, so that a file which was cut short is known for what it is. */
export function isChangesFile(text: string): boolean {
  return text.slice(0, 200).includes(`"${FORMAT}"`);
}

/** The changes of a file, unchecked: each is judged when it is received, so that a bad one costs no other. */
export function changesIn(text: string, file: string): unknown[] {
  if (!isChangesFile(text)) throw new InputError(`${file}: not a file of changes saved from the field page`);
  let json: { version?: unknown; changes?: unknown };
  try {
    json = JSON.parse(text) as typeof json;
  } catch (error) {
    throw new InputError(`${file}: not whole, so save it from the phone again: ${messageOf(error)}`);
  }
  if (typeof json.version === "number" && json.version > VERSION)
    throw new InputError(`${file}: saved by a newer release of qmtrack: upgrade qmtrack`);
  if (!Array.isArray(json.changes)) throw new InputError(`${file}: it has no list of changes`);
  return json.changes;
}
