import type { ReactNode } from "react";
import type { ProblemCode } from "@/lib/base/problems/codes";
import { siteDatabase } from "@/lib/store/database/site";
import { listProblems } from "@/lib/store/queries/problems";
import { EmptyState } from "../_site/empty-state";

const CODES: ProblemCode[] = ["unread-format", "read-from-3d"];
const MOST_SHOWN = 3;

/** For a repository with no QMs: the survey files that are of a program whose data is not read. */
export async function UnreadSurveys(): Promise<ReactNode> {
  const lists = await Promise.all(
    CODES.map((code) => listProblems(siteDatabase(), { code, limit: MOST_SHOWN, offset: 0 })),
  );
  const problems = lists.flatMap((list) => list.problems);
  if (problems.length === 0) return null;
  return (
    <EmptyState title="Some survey files are not read">
      {problems.map(({ file, line, message }) => (
        <p key={`${file}:${line}`}>
          <code>{file}</code>: {message}.
        </p>
      ))}
    </EmptyState>
  );
}
