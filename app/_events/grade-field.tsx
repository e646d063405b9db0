import type { ComponentProps, ReactNode } from "react";
import { useWords } from "#words";
import { wordedMeaning } from "@/lib/model/qm/grades";

interface Props extends Pick<ComponentProps<"select">, "required" | "defaultValue" | "value" | "onChange"> {
  /** The grades to offer, with their meanings. */
  grades: Record<string, string>;
  /** The words for no grade, where that is offered. */
  blank?: string;
}

export function GradeField({ grades, blank, ...select }: Props): ReactNode {
  const words = useWords();
  return (
    <label className="field">
      {words.t("form.grade")}
      <select name="grade" {...select}>
        {blank && <option value="">{blank}</option>}
        {Object.entries(grades).map(([value, meaning]) => (
          <option key={value} value={value}>
            {meaning ? `${value}: ${wordedMeaning(meaning, words)}` : value}
          </option>
        ))}
      </select>
    </label>
  );
}
