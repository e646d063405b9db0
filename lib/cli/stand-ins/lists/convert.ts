import type { Words } from "../../../base/words/words";
import { listCsv } from "../../../output/exports/list-csv";
import { qmPage } from "../../../output/exports/page";
import type { Problem } from "../../../base/problems/problem";
import { UserError } from "../../../base/problems/user-error";
import { GRADE_MEANINGS } from "../../../model/qm/grades";
import { parseListCsv } from "../../../formats/lists/csv";
import { parseListHtml } from "../../../formats/lists/html";
import { rowsOfOwnPage } from "./own-page";
import { listQms } from "../../../formats/lists/qms";

export interface Converted {
  output: string;
  problems: Problem[];
}

/** The `qm.html` of a `qm.csv`, read alone. */
export function csvToPage(text: string, file: string, words: Words): Converted {
  const list = parseListCsv(text, file);
  if (!list.understood) throw new UserError(`${file}: ${list.problems[0]?.message}`);
  const grades = GRADE_MEANINGS;
  const qms = listQms(list, file, {
    grades,
    numbered: new Map(),
    caveOf: (_, cave) => cave || "Cave",
    stationOf: () => undefined,
  });
  return {
    output: qmPage(qms, { caves: [], grades }, words),
    problems: [...list.problems, ...qms.flatMap((qm) => qm.problems)],
  };
}

/** The `qm.csv` of a `qm.html` of ours, or of a hand-edited list. */
export function pageToCsv(text: string, file: string): Converted {
  const own = rowsOfOwnPage(text);
  if (own) return { output: listCsv(own), problems: [] };
  const { entries, problems } = parseListHtml(text, file);
  const refusal = problems.find(({ code }) => code === "limit-exceeded");
  if (refusal) throw new UserError(`${file}: ${refusal.message}`);
  if (entries.length === 0)
    throw new UserError(
      `${file}: no QMs found; give a page that qmtrack made, or one with entries like <a name="C1995-161-12">`,
    );
  return { output: listCsv(entries.map(({ row }) => row)), problems };
}
