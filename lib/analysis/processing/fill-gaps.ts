import { problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import type { TopFile } from "../../formats/interface/processing";
import { readThreeD } from "../../formats/three-d/read";
import { writeThreeD } from "../../formats/three-d/write";
import { joinNames } from "../../model/survey/names";
import { graft } from "../geometry/graft";
import { inFull } from "../geometry/names";
import type { ProcessedSurvey, StoredSurvey } from "../geometry/processed-survey";
import type { Reading } from "../repository/reading";
import type { FoundModel } from "./found-model";

/** In full and in lower case. A station that has left the files is not brought back. */
function stationsInFiles(top: TopFile, { surveys }: Reading): Set<string> {
  const names = new Set(Array.from(top.stations(), (name) => joinNames(top.prefix, name).toLowerCase()));
  const own = new Set(Array.from(top.surveys(), (survey) => joinNames(top.prefix, survey)));
  for (const { name, stations } of surveys)
    if (own.has(name)) for (const station of stations) names.add(joinNames(name, station).toLowerCase());
  return names;
}

/**
 * Gives what was left out of `made` the positions that it had in the last result or in a `.3d` that was found, so that a
 * typing slip takes no position away.
 */
export function withGapsFilled(
  made: StoredSurvey,
  earlier: ProcessedSurvey | FoundModel | null,
  top: TopFile,
  reading: Reading,
): StoredSurvey {
  if (!earlier || (earlier.prefix ?? made.prefix) !== made.prefix) return made;
  const model = readThreeD(made.bytes);
  const inFiles = stationsInFiles(top, reading);
  const isWanted = (name: string): boolean =>
    inFiles.has(inFull(name, made.prefix, model.separator).toLowerCase());
  const added = graft(model, readThreeD(earlier.bytes), isWanted);
  const foundIn = "file" in earlier ? earlier.file : undefined;
  const noting = (bytes: Uint8Array, message: string): StoredSurvey => {
    const stale = problem("stale-3d", { file: foundIn ?? top.file, line: 0 }, message);
    return { ...made, bytes, problems: [...made.problems, stale] };
  };
  if (added === null && !foundIn)
    return noting(
      earlier.bytes,
      "all positions are those last known, since the rest of the data has moved and what is left out cannot follow it",
    );
  if (!added) return made;
  const source = foundIn ? "are taken from this file" : "are those last known";
  return noting(
    writeThreeD(model),
    `the positions of ${counted(added, "station")} that ${top.program.name} could not place ${source}, and may be out of date`,
  );
}
