import type { ProblemCode } from "../../base/problems/codes";
import { problem } from "../../base/problems/problem";
import { filedGrade, readGrade } from "../../model/qm/grades";
import { isPlaceholder, parseListNumber } from "../../model/qm/list-number";
import { LIST_HEADINGS } from "../../model/qm/list-row";
import type { SourceQm } from "../../model/qm/qm";
import type { Station } from "../../model/survey/station-index";
import { correctionsIn } from "../writing/corrected-record";
import { receiptsIn } from "./receipts";
import type { ListEntry, ParsedList } from "./table";

/** What a list's QMs take from the rest of the repository. */
export interface ListSetting {
  grades: Readonly<Record<string, string>>;
  /** Where each number was first met, in any list: an entry may be copied to `qmdone.htm` and not deleted. */
  numbered: Map<string, string>;
  caveOf: (file: string, numbered: string) => string;
  stationOf: (typed: string, cave: string) => Station | undefined;
}

function commonestCave(entries: ListEntry[]): string {
  const counts = new Map<string, number>();
  for (const { row } of entries) {
    const cave = parseListNumber(row.number)?.cave;
    if (cave) counts.set(cave, (counts.get(cave) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}

/** The QMs of one list. Each counts as part of the survey that its station is in, or of none. */
export function listQms({ format, entries }: ParsedList, file: string, setting: ListSetting): SourceQm[] {
  const usualCave = commonestCave(entries);
  return entries.map(({ row, others, completed, line, excerpt, problems: found }): SourceQm => {
    const problems = [...found];
    const text = excerpt.lines[line - excerpt.firstLine];
    const report = (code: ProblemCode, message: string): void => {
      if (found.length === 0) problems.push(problem(code, { file, line, text }, message));
    };
    const number = parseListNumber(row.number);
    const name = row.number || "Unnumbered";
    const cave = setting.caveOf(file, number?.cave ?? usualCave);
    const station = setting.stationOf(row.station, cave);
    const graded = readGrade(row.grade, setting.grades);
    const { grade } = graded;
    const date = number?.year ? String(number.year) : null;

    const first = setting.numbered.get(name);
    if (!number) report("unclear-list", `"${row.number}" is not a list number; write one like C2000-204-44`);
    else if (first === undefined) setting.numbered.set(name, `${file}:${line}`);
    else if (!isPlaceholder(number))
      report(
        "repeated-qm",
        `there is already a ${name}, at ${first}; delete one, or give this one the next free number`,
      );
    // Lists often drop the grade of a lead that is done.
    if (!Object.hasOwn(setting.grades, filedGrade(graded)) && !(completed && grade === "")) {
      const fault = grade === "" ? `${name} has no grade` : `"${row.grade}" is not a grade`;
      report("unknown-grade", `${fault}; write A, B, C, D or X, or define the grade in qmtrack.json`);
    }

    const receipts = receiptsIn(row);
    const corrections = correctionsIn(row.comment).reverse();
    return {
      format,
      status: completed ? "completed" : "open",
      outcome: null,
      resolutionStation: null,
      cave,
      survey: station?.survey.name ?? "",
      name,
      ...graded,
      date,
      nearestStation: station?.name ?? row.station,
      stationKnown: station !== undefined,
      description: row.description,
      area: row.area,
      completion: completed ? row.completion : "",
      attributes: {
        ...others,
        ...(row.page && { [LIST_HEADINGS.page]: row.page }),
        ...(row.comment && { [LIST_HEADINGS.comment]: row.comment }),
        ...(row.completion && !completed && { [LIST_HEADINGS.completion]: row.completion }),
      },
      typed: {
        survey: station?.survey.name.split(".").at(-1) ?? "",
        date: date ?? "",
        nearestStation: row.station,
        resolutionStation: "",
        ...(row.grade !== grade && { grade: row.grade }),
      },
      file,
      line,
      excerpt,
      problems,
      ...(receipts.length > 0 && { receipts }),
      ...(corrections.length > 0 && { corrections }),
    };
  });
}
