import { join } from "node:path";
import { findMentions, isStale } from "../../analysis/descriptions/mentions";
import { readDescriptions } from "../../analysis/descriptions/read";
import { summariseProblems } from "../../base/problems/summary";
import { UserError } from "../../base/problems/user-error";
import { readRepository } from "../../analysis/repository/read";
import { printable } from "../../base/text/printable";
import { tuneForShortRun } from "../terminal/short-run";

export async function deadQms(path: string, descriptions: string): Promise<void> {
  tuneForShortRun();
  const { pages, problems, single } = readDescriptions(descriptions);
  if (pages.length === 0)
    throw new UserError(
      `no descriptions in ${descriptions}: give a folder that holds .html files, or one page`,
    );
  const reading = await readRepository(path);
  const shown = (file: string): string => (single ? descriptions : join(descriptions, file));

  const stale = findMentions(pages, reading.qms).filter(isStale);
  const lines = stale.map(({ file, line, name }) => `${printable(`${shown(file)}:${line}: ${name}`)}\n`);
  process.stdout.write(lines.join(""));
  for (const line of summariseProblems(reading.problems)) console.error(line);
  for (const { file, severity, message } of problems)
    console.error(printable(`${shown(file)}: ${severity}: ${message}`));
  if (problems.length > 0) process.exitCode = 2;
  else if (reading.qms.length === 0) console.error(`qmtrack: no QMs found in ${printable(path)}`);
  else if (stale.length === 0) console.error("qmtrack: no description mentions a completed QM");
}
