import { summariseProblems } from "../../base/problems/summary";
import { readRepository } from "../../analysis/repository/read";
import { joinNames } from "../../formats/survex/names";
import { printable } from "../../base/text/printable";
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
