import type { ReactNode } from "react";
import { gradeLabel } from "../_site/wording";

export function GradeBadge({ grade }: { grade: string }): ReactNode {
  return (
    <span className="grade" data-grade={grade} role="img" aria-label={gradeLabel(grade)}>
      {grade || "–"}
    </span>
  );
}
