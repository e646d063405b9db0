import type { Words } from "../../base/words/words";
import type { Deed, FieldChange } from "./change";
import { aboutText } from "./queue";
import type { Answer, Halt } from "./send";

const DEEDS: readonly Deed["type"][] = ["tick", "reopen", "note", "edit", "add", "photo"];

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
function nameOf(change: unknown, index: number, words: Words): string {
  const { deed, by, about } = (change ?? {}) as Partial<FieldChange>;
  const number = String(index + 1);
  const isNamed = deed && DEEDS.includes(deed.type) && typeof by === "string" && typeof about === "string";
  if (!isNamed) return words.t("handIn.change", { number });
  const kind = words.t(`handIn.deed.${deed.type}`);
  return words.t("handIn.namedChange", { number, kind, by, about: aboutText({ deed, about }, words) });
}

export async function handIn(
  changes: readonly unknown[],
  send: (change: unknown) => Promise<Answer>,
  words: Words,
): Promise<HandedIn> {
  const result: HandedIn = { recorded: 0, already: 0, refused: 0, remarks: [], halt: null };
  for (const [index, change] of changes.entries()) {
    const answer = await send(change);
    if ("halt" in answer) return { ...result, halt: answer.halt };
    if ("refusal" in answer) {
      result.refused++;
      result.remarks.push(
        words.t("handIn.notRecorded", { change: nameOf(change, index, words), reason: answer.refusal }),
      );
      continue;
    }
    const { repeat, warning } = answer.confirmation;
    result[repeat ? "already" : "recorded"]++;
    if (warning) result.remarks.push(`${nameOf(change, index, words)}: ${warning}`);
  }
  return result;
}

export function handInSummary({ recorded, already, refused }: HandedIn, words: Words): string {
  return refused > 0
    ? words.t("handIn.summaryRefused", { recorded, already, refused })
    : words.t("handIn.summary", { recorded, already });
}
