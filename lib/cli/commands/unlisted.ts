import { readRepository } from "../../analysis/repository/read";
import { strongestFirst } from "../../analysis/unlisted/unlisted";
import { summariseProblems } from "../../base/problems/summary";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import type { UnlistedLead } from "../../model/qm/qm";
import { tuneForShortRun } from "../terminal/short-run";

function asText({ file, line, survey, station, sentence }: UnlistedLead): string {
  const place = station ?? (survey === "" ? "no station" : `${survey}, no station`);
  return `${printable(`${file}:${line}: ${place}`)}\n  ${printable(sentence)}\n`;
}

function asJson(leads: UnlistedLead[]): string {
  const rows = leads.map(({ cave, survey, station, file, line, sentence }) => ({
    cave,
    survey,
    station,
    file,
    line,
    sentence,
  }));
  return `${JSON.stringify(rows, null, 2)}\n`;
}

export async function unlisted(path: string, { format }: { format: "human" | "json" }): Promise<void> {
  tuneForShortRun();
  const reading = await readRepository(path);
  const leads = strongestFirst(await reading.unlisted());
  process.stdout.write(format === "json" ? asJson(leads) : leads.map(asText).join(""));
  for (const line of summariseProblems(reading.problems)) console.error(line);
  if (leads.length === 0) console.error("qmtrack: no possible leads found in the remarks");
  else if (format === "human")
    console.error(
      `qmtrack: ${counted(leads.length, "possible lead")}, guessed from remarks, strongest first`,
    );
}
