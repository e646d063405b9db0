import type { ReactNode } from "react";
import { useWords } from "#words";
import { meaningOf, wordedMeaning } from "@/lib/model/qm/grades";
import { gradeLabel } from "@/lib/model/qm/wording";
import { GradeBadge } from "./grade-badge";

export function GradeKey({
  grades,
  meanings,
}: {
  grades: string[];
  meanings: Record<string, string>;
}): ReactNode {
  const words = useWords();
  const explained = grades.filter((grade) => grade === "" || meaningOf(grade, meanings));
  if (explained.length === 0) return null;
  return (
    <ul className="grade-key" aria-label={words.t("lead.gradeKey")}>
      {explained.map((grade) => (
        <li key={grade}>
          <GradeBadge grade={grade} />{" "}
          {wordedMeaning(meaningOf(grade, meanings) ?? gradeLabel(grade, words), words)}
        </li>
      ))}
    </ul>
  );
}
