import type { ReactNode } from "react";
import { gradeLabel } from "@/lib/model/qm/wording";

export function GradeBadge({ grade }: { grade: string }): ReactNode {
  return (
    <span
      className="grade"
      data-grade={grade}
      title={grade.length > 2 ? grade : undefined}
      role="img"
      aria-label={gradeLabel(grade)}
    >
      <span>{grade || "–"}</span>
    </span>
  );
}
