import { counted } from "../../base/text/counted";
import type { Deed, FieldChange } from "./change";
import type { Answer, Halt } from "./send";

export const DEEDS: Record<Deed["type"], string> = {
  tick: "tick",
  reopen: "reopening",
  note: "note",
  edit: "correction",
  add: "new lead",
  photo: "photo",
};

/** What became of the changes of a file. */
export interface HandedIn {
  recorded: number;
  already: number;
  refused: number;
  /** A sentence for each change that was refused, or recorded with a warning. */
  remarks: string[];
  /** Why the rest were not sent. */
  halt: Halt | null;
}

/** A refused change may lack any of its fields. */
function nameOf(change: unknown, index: number): string {
  const { deed, by, about } = (change ?? {}) as Partial<FieldChange>;
  const kind = deed && Object.hasOwn(DEEDS, deed.type) && DEEDS[deed.type];
  const isNamed = kind && typeof by === "string" && typeof about === "string";
  return `change ${index + 1}${isNamed ? ` (${kind} by ${by}: ${about})` : ""}`;
}

export async function handIn(
  changes: readonly unknown[],
  send: (change: unknown) => Promise<Answer>,
): Promise<HandedIn> {
  const result: HandedIn = { recorded: 0, already: 0, refused: 0, remarks: [], halt: null };
  for (const [index, change] of changes.entries()) {
    const answer = await send(change);
    if ("halt" in answer) return { ...result, halt: answer.halt };
    if ("refusal" in answer) {
      result.refused++;
      result.remarks.push(`${nameOf(change, index)} is not recorded: ${answer.refusal}`);
      continue;
    }
    const { repeat, warning } = answer.confirmation;
    result[repeat ? "already" : "recorded"]++;
    if (warning) result.remarks.push(`${nameOf(change, index)}: ${warning}`);
  }
  return result;
}

export function handInSummary({ recorded, already, refused }: HandedIn): string {
  const rest = refused > 0 ? `; ${refused} refused. Keep the file, or mend them on the phone` : "";
  return `Recorded ${counted(recorded, "change")}; ${already} here already${rest}.`;
}
