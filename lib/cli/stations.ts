import { summariseProblems } from "../problems/summary";
import { readRepository } from "../repository/read";
import { joinNames } from "../survex/names";
import { printable } from "../text/printable";
import { tuneForShortRun } from "./short-run";

export async function stations(path: string): Promise<void> {
  tuneForShortRun();
  const { surveys, problems } = await readRepository(path);
  const lines = surveys.flatMap((survey) =>
    survey.stations.map((name) => `${printable(joinNames(survey.name, name))}\n`),
  );
  process.stdout.write(lines.join(""));
  for (const line of summariseProblems(problems)) console.error(line);
}
