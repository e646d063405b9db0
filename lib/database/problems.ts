import type { Paging } from "../filters/paging";
import type { Problem } from "../problems/problem";
import { type Db, inSnapshot, type Tx } from "./client";
import { digestOf } from "./digest";
import { THE_REPOSITORY } from "./repository";

export interface StoredProblem extends Problem {
  qmId: string | null;
}

export function listProblems(
  db: Db,
  { limit, offset }: Paging,
): Promise<{ total: number; problems: StoredProblem[] }> {
  return inSnapshot(db, async (tx) => {
    const rows = await tx.problem.findMany({
      orderBy: [{ file: "asc" }, { line: "asc" }, { id: "asc" }],
      take: limit,
      skip: offset,
    });
    const problems = rows.map(
      ({ id, text, column, ...row }) =>
        ({ ...row, text: text ?? undefined, column: column ?? undefined }) as StoredProblem,
    );
    return { total: await tx.problem.count(), problems };
  });
}

export async function saveProblems(tx: Tx, problems: StoredProblem[]): Promise<void> {
  const problemsDigest = digestOf(problems);
  const stored = await tx.repository.findUnique({ where: THE_REPOSITORY, select: { problemsDigest: true } });
  if (stored?.problemsDigest === problemsDigest) return;
  await tx.problem.deleteMany();
  await tx.problem.createMany({ data: problems });
  await tx.repository.update({ where: THE_REPOSITORY, data: { problemsDigest } });
}

export async function forgetDoubt(tx: Tx, qmId: string): Promise<void> {
  await tx.qmSource.update({ where: { id: qmId }, data: { doubt: null } });
  await tx.problem.deleteMany({ where: { qmId, code: "doubtful-match" } });
}
