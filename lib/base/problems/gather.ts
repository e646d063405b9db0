import { posix } from "node:path";
import { appendTo } from "../append-to";
import { counted } from "../text/counted";
import type { ProblemCode } from "./codes";
import type { Problem } from "./problem";

/** From so many, problems with one cause are one message. */
const FEWEST_OF_ONE_CAUSE = 3;
/** From so many, problems that call for the same remedy are one message, lest they bury the others. */
const FEWEST_OF_ONE_KIND = 6;
/** A problem that keeps leads out of the lists stays a message of its own for longer. */
const FEWEST_THAT_HIDE_LEADS = 11;
const HIDE_LEADS = new Set<ProblemCode>(["not-included", "only-in-copy"]);
const MOST_NAMED = 40;

type Describe = (all: Problem[]) => string;

/** The single problems that these stand for. */
export function partsOf(problems: Problem[]): Problem[] {
  return problems.flatMap((each) => each.parts ?? each);
}

export function withoutParts<Kind extends Problem>(problem: Kind): Omit<Kind, "parts"> {
  const alone = { ...problem };
  delete alone.parts;
  return alone;
}

/** One problem, at the place of the first, that stands for all of these. There must be at least one. */
export function gather(problems: Problem[], message: string): Problem {
  return { ...problems[0]!, message, parts: partsOf(problems) };
}

export function gatherCauses(
  problems: Problem[],
  causeOf: (problem: Problem) => string,
  describe: Describe,
): Problem[] {
  const byCause = new Map<string, Problem[]>();
  for (const each of problems) appendTo(byCause, causeOf(each), each);
  return [...byCause.values()].flatMap((all) =>
    all.length < FEWEST_OF_ONE_CAUSE ? all : gather(all, describe(all)),
  );
}

export function gatherKind(problems: Problem[], describe: Describe): Problem[] {
  const hidesLeads = problems.some(({ code }) => HIDE_LEADS.has(code));
  const fewest = hidesLeads ? FEWEST_THAT_HIDE_LEADS : FEWEST_OF_ONE_KIND;
  return problems.length < fewest ? problems : [gather(problems, describe(problems))];
}

/** Such as `3 files`. */
export function fileCount(problems: Problem[]): string {
  return counted(new Set(problems.map(({ file }) => file)).size, "file");
}

/** The problems' files without their folders, each with its lines: `rift.th2:7,12, pot.th2:3`. */
export function shortNames(problems: Problem[]): string {
  const lines = new Map<string, number[]>();
  for (const { file, line } of problems) appendTo(lines, file, line);
  const names = [...lines].slice(0, MOST_NAMED).map(([file, own]) => {
    const more = own.length > MOST_NAMED ? ",…" : "";
    return `${posix.basename(file)}:${own.slice(0, MOST_NAMED).join(",")}${more}`;
  });
  return names.join(", ") + (lines.size > names.length ? ` and ${lines.size - names.length} more` : "");
}
