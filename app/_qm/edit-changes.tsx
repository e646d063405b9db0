import type { ReactNode } from "react";
import { type Correctable, FIELD_NAMES, givenFields } from "@/lib/model/qm/correctable";
import type { QmEvent } from "@/lib/model/qm/events";
import { lastLevels } from "@/lib/model/qm/wording";

export function valueText(field: Correctable, value: string): string {
  if (value === "") return "none";
  if (field === "description") return `“${value}”`;
  return field === "nearestStation" ? lastLevels(value, 2) : value;
}

function changeText(field: Correctable, from: string | undefined, to: string): string {
  if (from === undefined || from === to) return `Kept the ${FIELD_NAMES[field]} as ${valueText(field, to)}`;
  const differsFurtherOut = valueText(field, from) === valueText(field, to);
  const [was, now] = differsFurtherOut ? [from, to] : [valueText(field, from), valueText(field, to)];
  return `The ${FIELD_NAMES[field]}, from ${was} to ${now}`;
}

/** What an edit changed, and from what. */
export function EditChanges({ event }: { event: QmEvent }): ReactNode {
  return (
    <ul className="edit-changes">
      {givenFields(event).map(([field, value]) => (
        <li key={field}>{changeText(field, event.from?.[field], value)}</li>
      ))}
    </ul>
  );
}
