import type { ReactNode } from "react";
import { meaningOf } from "@/lib/model/qm/grades";
import { gradeLabel } from "@/lib/model/qm/wording";
import { GradeBadge } from "./grade-badge";

export function GradeKey({
  grades,
  meanings,
}: {
  grades: string[];
  meanings: Record<string, string>;
}): ReactNode {
  const explained = grades.filter((grade) => grade === "" || meaningOf(grade, meanings));
  if (explained.length === 0) return null;
  return (
    <ul className="grade-key" aria-label="What the grades mean">
      {explained.map((grade) => (
        <li key={grade}>
          <GradeBadge grade={grade} /> {meaningOf(grade, meanings) ?? gradeLabel(grade)}
        </li>
      ))}
    </ul>
  );
}
