import { joinNames } from "../../model/survey/names";
import type { EditableFile } from "../files/editable-file";
import { type Change, Skipped } from "../interface/writing";
import { stationTaken } from "./new-leads";
import { wordsOf } from "./place";
import { type Command, scanCommands } from "./scanner";

/** The stations, in full, that this write-back has given a lead. Therion keeps one for each. */
const claimed = new WeakMap<EditableFile, Set<string>>();

export function claimStation(station: string, file: EditableFile): void {
  claimed.set(file, (claimed.get(file) ?? new Set<string>()).add(station));
}

export function isClaimed(station: string, file: EditableFile): boolean {
  return claimed.get(file)?.has(station) ?? false;
}

/** The commands of the survey that begins at this line, to its `endsurvey`, without those of its subsurveys. */
export function commandsOfSurvey({ raw }: EditableFile, surveyLine: number): Command[] {
  const own: Command[] = [];
  let depth = 0;
  let inComment = false;
  for (const command of scanCommands(raw.join("\n"))) {
    const [keyword] = wordsOf(command);
    if (keyword === "comment" || keyword === "endcomment") inComment = keyword === "comment";
    if (inComment || command.firstLine < surveyLine) continue;
    if (keyword === "survey") depth++;
    if (depth === 0) break;
    if (depth === 1) own.push(command);
    if (keyword === "endsurvey") depth--;
    if (depth === 0) return own;
  }
  throw new Skipped("its survey has no survey … endsurvey block of its own in this file");
}

/** Skips the move of a lead to a station of its survey whose comment or lead it would replace. */
export function checkStationFree(
  station: string,
  { inFile, survey, stations }: Change,
  file: EditableFile,
): void {
  const full = joinNames(inFile.survey, station);
  const [found] = stations.findDotted(full, { name: inFile.survey, cave: inFile.cave });
  if (!survey || found?.survey.name !== inFile.survey)
    throw new Skipped(`its survey, ${inFile.survey}, has no station ${station}`);
  const commands =
    survey.file === inFile.file ? commandsOfSurvey(file, survey.line) : scanCommands(file.raw.join("\n"));
  const isFlagged = commands
    .map(wordsOf)
    .some(
      ([keyword, name, , ...flags]) =>
        keyword === "station" && name?.split("@")[0] === station && flags.includes("continuation"),
    );
  if (isFlagged || survey.commented.includes(station) || isClaimed(full, file))
    throw new Skipped(stationTaken(station));
}
