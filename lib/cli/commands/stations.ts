import { readRepository } from "../../analysis/repository/read";
import { summariseProblems } from "../../base/problems/summary";
import { printable } from "../../base/text/printable";
import { joinNames } from "../../model/survey/names";
import { tuneForShortRun } from "../terminal/short-run";

export async function stations(path: string): Promise<void> {
  tuneForShortRun();
  const { surveys, problems } = await readRepository(path);
  const lines = surveys.flatMap((survey) =>
    survey.stations.map((name) => `${printable(joinNames(survey.name, name))}\n`),
  );
  process.stdout.write(lines.join(""));
  for (const line of summariseProblems(problems)) console.error(line);
}
