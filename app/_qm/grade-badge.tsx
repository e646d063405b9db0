import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Graded } from "@/lib/model/qm/grades";
import { gradeLabel } from "@/lib/model/qm/wording";

export function GradeBadge({ grade, mainGrade }: Graded): ReactNode {
  const words = useWords();
  return (
    <span
      className="grade"
      data-grade={mainGrade ?? grade}
      title={grade.length > 2 ? grade : undefined}
      role="img"
      aria-label={gradeLabel(grade, words)}
    >
      <span>{grade || "–"}</span>
    </span>
  );
}
