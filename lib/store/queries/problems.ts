import { withoutParts } from "../../base/problems/gather";
import type { Problem } from "../../base/problems/problem";
import type { Paging } from "../../model/filters/paging";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { storable } from "../database/storable";
import type { Facet } from "./facets";
import { THE_GEOMETRY } from "./ingest-status";
import { THE_REPOSITORY } from "./repository";

export interface StoredProblem extends Problem {
  qmId: string | null;
}

export interface ProblemList {
  total: number;
  problems: StoredProblem[];
  /** Of all problems, worst first. */
  severities: Facet[];
  /** Of those with the chosen severity, commonest first. */
  codes: Facet[];
}

export function countProblems(db: Tx): Promise<number> {
  return db.problem.count();
}

const OF_UNREAD_SURVEYS: Problem["code"][] = ["unread-format", "read-from-3d"];
const MOST_UNREAD_SHOWN = 3;

/** The first few notices of files that are of a survey program whose data is not read. */
export function unreadSurveyFiles(db: Tx): Promise<Pick<Problem, "file" | "line" | "message">[]> {
  return db.problem.findMany({
    where: { code: { in: OF_UNREAD_SURVEYS } },
    select: { file: true, line: true, message: true },
    orderBy: { id: "asc" },
    take: MOST_UNREAD_SHOWN,
  });
}

export function listProblems(
  db: Db,
  { limit, offset, ...where }: Paging & { severity?: string; code?: string },
): Promise<ProblemList> {
  return inSnapshot(db, async (tx) => {
    const kinds = await tx.problem.groupBy({ by: ["severity", "code"], _count: true });
    const severities = ["error", "warning", "note"].map((value) => ({
      value,
      count: kinds.reduce((sum, { severity, _count }) => sum + (severity === value ? _count : 0), 0),
    }));
    const codes = kinds
      .filter(({ severity }) => severity === (where.severity ?? severity))
      .map(({ code, _count }) => ({ value: code, count: _count }))
      .sort((a, b) => b.count - a.count || a.value.localeCompare(b.value));
    const rows = await tx.problem.findMany({
      where,
      orderBy: [{ file: "asc" }, { line: "asc" }, { id: "asc" }],
      take: limit,
      skip: offset,
    });
    const problems = rows.map(
      ({ id, ofGeometry, text, column, ...row }) =>
        ({ ...row, text: text ?? undefined, column: column ?? undefined }) as StoredProblem,
    );
    return { total: await tx.problem.count({ where }), problems, severities, codes };
  });
}

export async function saveProblems(tx: Tx, problems: StoredProblem[]): Promise<void> {
  const problemsDigest = digestOf(problems);
  const stored = await tx.repository.findUnique({ where: THE_REPOSITORY, select: { problemsDigest: true } });
  if (stored?.problemsDigest === problemsDigest) return;
  await tx.problem.deleteMany({ where: { ofGeometry: false } });
  await tx.problem.createMany({ data: storable(problems.map(withoutParts)) });
  await tx.repository.update({ where: THE_REPOSITORY, data: { problemsDigest } });
}

export async function saveGeometryProblems(tx: Tx, problems: Problem[]): Promise<void> {
  const problemsDigest = digestOf(problems);
  if (await tx.geometry.count({ where: { problemsDigest } })) return;
  const data = storable(problems.map(withoutParts)).map((found) => ({ ...found, ofGeometry: true }));
  await tx.problem.deleteMany({ where: { ofGeometry: true } });
  await tx.problem.createMany({ data });
  await tx.geometry.updateMany({ where: THE_GEOMETRY, data: { problemsDigest } });
}
