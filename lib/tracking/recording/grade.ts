import { InputError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { normaliseGrade } from "../../model/qm/grades";
import type { Tx } from "../../store/database/client";
import { codesInUse, gradeMeanings } from "../../store/queries/repository";

/** A grade that someone typed, as the repository spells it. */
export async function gradeOf(tx: Tx, typed: string, takesOwnGrades = false): Promise<string> {
  const grades = [...(takesOwnGrades ? await codesInUse(tx) : []), ...Object.keys(await gradeMeanings(tx))];
  const grade = grades.find((each) => normaliseGrade(each) === typed);
  const choices = [...new Set(grades)].join(" ");
  if (!grade)
    throw new InputError(
      `grade "${typed}" is not one of ${choices}`,
      phrase("refusal.grade", { typed, choices }),
    );
  return grade;
}
