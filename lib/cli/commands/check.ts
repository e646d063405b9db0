import { join, relative, sep } from "node:path";
import { diagnostic } from "../../base/problems/diagnostic";
import type { Problem } from "../../base/problems/problem";
import { countProblems } from "../../base/problems/summary";
import { readRepository } from "../../analysis/repository/read";
import { counted } from "../../base/text/counted";
import { wantsColour } from "../terminal/colour";
import { tuneForShortRun } from "../terminal/short-run";

interface CheckOptions {
  format: "human" | "json";
  strict?: boolean;
}

function byPlace(a: Problem, b: Problem): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || (a.column ?? 0) - (b.column ?? 0);
}

/** A file as an editor started here would open it. */
function fromHere(root: string, file: string): string {
  const path = join(root, file);
  const name = relative(process.cwd(), path) || ".";
  return name.startsWith(`..${sep}`) && name.length > path.length ? path : name;
}

function asRow({ file, line, column, severity, code, message, text, parts }: Problem): object {
  return {
    file,
    line,
    column: column ?? null,
    severity,
    code,
    message,
    text: text ?? null,
    parts: parts?.map(asRow),
  };
}

export async function check(path: string, { format, strict = false }: CheckOptions): Promise<void> {
  tuneForShortRun();
  const { root, files, qms, problems } = await readRepository(path);
  const sorted = [...problems].sort(byPlace);
  if (format === "json") {
    const rows = sorted.map(asRow);
    process.stdout.write(`${JSON.stringify(rows, null, 2)}\n`);
  } else {
    const colour = wantsColour(process.stdout);
    const here = (each: Problem): Problem => ({
      ...each,
      file: fromHere(root, each.file),
      parts: each.parts?.map(here),
    });
    const shown = sorted.map((each) => diagnostic(here(each), colour));
    process.stdout.write(shown.join(""));
  }
  const checked = `${counted(qms.length, "QM")} in ${counted(files.length, "file")}`;
  console.error(`${checked}: ${countProblems(problems) || "no problems"}`);
  if (problems.some(({ severity }) => severity === "error" || (strict && severity === "warning")))
    process.exitCode = 1;
}
