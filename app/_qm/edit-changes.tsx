import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
import { type Correctable, givenFields } from "@/lib/model/qm/correctable";
import type { QmEvent } from "@/lib/model/qm/events";
import { lastLevels } from "@/lib/model/qm/wording";

export function valueText(field: Correctable, value: string, words: Words): string {
  if (value === "") return words.t("history.noValue");
  if (field === "description") return words.t("history.quoted", { text: value });
  return field === "nearestStation" ? lastLevels(value, 2) : value;
}

function changeText(field: Correctable, from: string | undefined, to: string, words: Words): string {
  const now = valueText(field, to, words);
  if (from === undefined || from === to) return words.t(`history.kept.${field}`, { now });
  const was = valueText(field, from, words);
  const differsFurtherOut = was === now;
  return words.t(`history.changed.${field}`, differsFurtherOut ? { was: from, now: to } : { was, now });
}

/** What an edit changed, and from what. */
export function EditChanges({ event }: { event: QmEvent }): ReactNode {
  const words = useWords();
  return (
    <ul className="edit-changes">
      {givenFields(event).map(([field, value]) => (
        <li key={field}>{changeText(field, event.from?.[field], value, words)}</li>
      ))}
    </ul>
  );
}
