import { InputError, messageOf } from "../../base/problems/user-error";
import type { Words } from "../../base/words/words";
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
export function changesIn(text: string, file: string, words: Words): unknown[] {
  if (!isChangesFile(text)) throw new InputError(words.t("handIn.notChanges", { file }));
  let json: { version?: unknown; changes?: unknown };
  try {
    json = JSON.parse(text) as typeof json;
  } catch (error) {
    throw new InputError(words.t("handIn.notWhole", { file, cause: messageOf(error) }));
  }
  if (typeof json.version === "number" && json.version > VERSION)
    throw new InputError(words.t("handIn.newer", { file }));
  if (!Array.isArray(json.changes)) throw new InputError(words.t("handIn.noList", { file }));
  return json.changes;
}
