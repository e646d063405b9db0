import { type Problem, problem } from "../../base/problems/problem";
import type { SourceQm } from "../../model/qm/qm";
import { counted } from "../../base/text/counted";
import type { Placement } from "./place";

/** One warning for each undated survey that has an open QM. A `bad-date` in its file has said it already. */
export function missingDates(qms: SourceQm[], known: Problem[]): Problem[] {
  const misdated = new Set(known.filter(({ code }) => code === "bad-date").map(({ file }) => file));
  const found = new Map<string, Problem>();
  for (const { date, status, cave, survey, typed, file, line, excerpt } of qms) {
    const key = `${cave} ${survey}`;
    if (date !== null || status !== "open" || misdated.has(file) || found.has(key)) continue;
    const text = excerpt?.lines[line - excerpt.firstLine];
    const message = `${typed.survey ? `survey ${typed.survey}` : "this survey"} has no date, so its QMs are in no year; give it a line such as *date 2024.07.31`;
    found.set(key, problem("missing-date", { file, line, text }, message));
  }
  return [...found.values()];
}

/** One note for all the example QMs that were copied from the template and left as they were. */
export function templateNote(placements: Placement[]): Problem[] {
  const having = placements.filter(({ parsed }) => parsed.templateLines.length > 0);
  const [first] = having;
  if (!first) return [];
  const count = having.reduce((sum, { parsed }) => sum + parsed.templateLines.length, 0);
  const message = `${counted(count, "untouched template line")} in ${counted(having.length, "file")}, starting here; such examples are not QMs, and may stay or go`;
  return [problem("template-lines", { file: first.file, line: first.parsed.templateLines[0] ?? 0 }, message)];
}
