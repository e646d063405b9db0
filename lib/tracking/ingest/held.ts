import type { Reading } from "../../analysis/repository/reading";
import type { SourceQm } from "../../model/qm/qm";
import { lastLevel } from "../../model/survey/names";
import type { Cave, Survey } from "../../model/survey/survey";
import type { Tx } from "../../store/database/client";
import { storedOfFiles } from "../../store/queries/in-files";

export interface HeldBack {
  reading: Reading;
  /** The stored QMs that are left as they are, with their ids. */
  kept: Map<SourceQm, string>;
}

function placeOf({ file, name }: Survey): string {
  return `${file}\n${lastLevel(name)}`;
}

/** The stored surveys, at the lines where they now begin, since a new lead is written by that line. */
function atPresentLines(stored: readonly Survey[], read: readonly Survey[]): Survey[] {
  const byName = new Map(read.map((survey) => [survey.name, survey]));
  const byPlace = new Map(read.map((survey) => [placeOf(survey), survey]));
  return stored.map((survey) => {
    const namesake = byName.get(survey.name);
    const present = namesake?.file === survey.file ? namesake : byPlace.get(placeOf(survey));
    return { ...survey, line: present?.line ?? survey.line };
  });
}

function cavesOf({ surveys, qms }: Pick<Reading, "surveys" | "qms">): Set<string> {
  return new Set([...surveys, ...qms].map(({ cave }) => cave));
}

/**
 * Puts what is stored in the place of what was read from the files that a merge conflict holds.
 * A file of which nothing is stored is taken as it was read, so that its leads are not hidden.
 */
export async function holdBack(tx: Tx, reading: Reading): Promise<HeldBack> {
  if (reading.held.length === 0) return { reading, kept: new Map() };
  const stored = await storedOfFiles(tx, reading.held);
  const kept = new Map(stored.sources.map(({ lead, id }) => [lead, id]));
  const known = new Set([...stored.surveys, ...kept.keys()].map(({ file }) => file));
  const isFree = ({ file }: { file: string }): boolean => !known.has(file);

  const qms = reading.qms.filter(isFree);
  const surveys = new Map(atPresentLines(stored.surveys, reading.surveys).map((each) => [each.name, each]));
  for (const survey of reading.surveys.filter(isFree))
    if (!surveys.has(survey.name)) surveys.set(survey.name, survey);

  const [read, left] = [cavesOf(reading), cavesOf({ surveys: [...surveys.values()], qms })];
  const isOnlyInHeldFiles = ({ id, system }: Cave): boolean => read.has(id) && !left.has(id) && system !== id;
  const caves = [...reading.caves.filter((cave) => !isOnlyInHeldFiles(cave)), ...stored.caves];
  return {
    kept,
    reading: {
      ...reading,
      qms,
      surveys: [...surveys.values()],
      caves: [...new Map(caves.map((cave) => [cave.id, cave])).values()],
      unreadable: [...reading.unreadable, ...known],
    },
  };
}
