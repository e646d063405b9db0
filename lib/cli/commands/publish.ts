import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readRepository } from "../../analysis/repository/read";
import type { Reading } from "../../analysis/repository/reading";
import { wordsIn } from "../../base/languages/catalogues";
import { packageFile } from "../../base/package-files";
import { summariseProblems } from "../../base/problems/summary";
import { UserError } from "../../base/problems/user-error";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import { saysItIsDone } from "../../model/kinds/said-done";
import { publishedBefore, writeSite } from "../../output/published/folder";
import { type LeadToPublish, publishedSite } from "../../output/published/site";
import { STAGES, withProgress } from "../terminal/progress";
import { tuneForShortRun } from "../terminal/short-run";
import { askedLanguage } from "./asked-language";
import { geometryOf } from "./locate-qms";

interface Options {
  data?: string;
  positions?: boolean;
  language?: string;
}

async function leadsInFiles(reading: Reading): Promise<LeadToPublish[]> {
  const drawings = await reading.pictures();
  return reading.qms.map((qm) => ({
    ...qm,
    drawing: drawings.get(qm),
    saidDone: (qm.status === "open" && saysItIsDone(qm)) || undefined,
  }));
}

export async function publish(
  path: string,
  out: string,
  { data, positions = false, language }: Options,
): Promise<void> {
  // An unset variable in a script gives an empty argument.
  if (out === "" || data === "") throw new UserError(`${out === "" ? "OUT" : "--data"} must name a folder`);
  const asked = askedLanguage(language);
  // A folder that will be refused is refused before the long work.
  publishedBefore(out);
  tuneForShortRun();
  // What is published is public, so like the running site it shows nothing from outside the repository.
  const reading = await withProgress(STAGES.reading, () => readRepository(path, { confined: true }));
  for (const line of summariseProblems(reading.problems)) console.error(line);
  const [qms, geometry] = [
    await (data ? (await import("./publish-tracked")).trackedLeads(reading, data) : leadsInFiles(reading)),
    await geometryOf(reading, { confined: true }),
  ];
  const script = readFileSync(packageFile("dist", "published-page.js"), "utf8");
  const { caves, grades } = reading;
  const { files, notes } = await withProgress(STAGES.pages, () =>
    publishedSite({ caves, qms, geometry, grades, positions, script }, wordsIn(asked ?? reading.language)),
  );
  writeSite(out, files);
  if (!geometry) notes.unshift("published without plans or routes, because no survey was processed");
  for (const note of notes) console.error(`qmtrack: ${printable(note)}`);
  const inCaves = counted(new Set(qms.map(({ cave }) => cave)).size, "cave");
  console.log(printable(`Published ${counted(qms.length, "QM")} in ${inCaves}: ${join(out, "index.html")}`));
}
