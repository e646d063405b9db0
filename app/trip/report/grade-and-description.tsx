import type { ReactNode } from "react";
import { useWords } from "#words";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { GradeField } from "../../_events/grade-field";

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
  const words = useWords();
  const first = was?.grade ?? "";
  return (
    <>
      <GradeField
        required={!was}
        grades={first === "" || Object.hasOwn(grades, first) ? grades : { [first]: "", ...grades }}
        blank={first === "" ? words.t("report.choose") : undefined}
        value={typed.grade}
        onChange={({ target }) => onType({ grade: target.value })}
      />
      <label className="field">
        {words.t("report.description")}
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
