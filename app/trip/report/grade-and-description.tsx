import type { ReactNode } from "react";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";

/** The grades to offer, with their meanings. */
export type Grades = Record<string, string>;

interface Props {
  typed: { grade: string; description: string };
  grades: Grades;
  /** For a lead that exists, what it has: it may keep a grade that is not offered, or have no words. */
  was?: Props["typed"];
  onType: (typed: Partial<Props["typed"]>) => void;
}

export function GradeAndDescription({ typed, grades, was, onType }: Props): ReactNode {
  const first = was?.grade ?? "";
  return (
    <>
      <label className="field">
        Grade
        <select
          required={!was}
          value={typed.grade}
          onChange={({ target }) => onType({ grade: target.value })}
        >
          {!Object.hasOwn(grades, first) && <option value={first}>{first || "Choose…"}</option>}
          {Object.entries(grades).map(([value, meaning]) => (
            <option key={value} value={value}>
              {meaning ? `${value}: ${meaning}` : value}
            </option>
          ))}
        </select>
      </label>
      <label className="field">
        Description
        <textarea
          rows={2}
          required={was?.description !== ""}
          maxLength={FIELD_LIMITS.description}
          value={typed.description}
          onChange={({ target }) => onType({ description: target.value })}
        />
      </label>
    </>
  );
}
