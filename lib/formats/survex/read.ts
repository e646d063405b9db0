import { joinNames } from "../../model/survey/names";
import type { RepositoryFiles } from "../files/files";
import type { FormatReading } from "../interface/format";
import { survexCopies } from "./copies";
import { missingDates, templateNote } from "./housekeeping";
import { type FileTree, loadTopLevel } from "./load";
import { placeFiles } from "./place";
import { QmBuilder } from "./qms";
import { linkSurveys } from "./surveys";
import { tiesOf } from "./ties";
import { unreadFiles, unreadQms, weighByReach } from "./unreached";

/** Reads the Survex files at `paths`, or only those `chosen` as top-level files, and all that they include. */
export function readSurvex(files: RepositoryFiles, paths: string[], chosen?: string[]): FormatReading {
  const loaded = loadTopLevel(files, chosen ?? paths);
  const unread = chosen ? unreadFiles(files, paths) : [];
  const copies = survexCopies(files, loaded, chosen && unread);
  const isOriginal = ({ file }: FileTree): boolean => !copies.files.has(file);
  const tops = loaded.filter(isOriginal);
  const { placements, problems: found } = placeFiles(tops);
  const problems = chosen ? found.concat(unreadQms(unread.filter(isOriginal))) : weighByReach(tops, found);
  const linked = linkSurveys(placements, files.cache);
  const once = placements.filter((placement) => !placement.repeat);
  for (const { parsed, prefix } of once)
    for (const { part } of parsed.qms) {
      // A survey whose legs are not typed in yet is still in a cave; a block that only lists QMs is none.
      const clue =
        part.begun && parsed.includes.length === 0 ? linked.get(joinNames(prefix, part.path))?.clue : null;
      if (clue) clue.underground = true;
    }

  return {
    clues: [...linked.values()].flatMap(({ clue, namesakes }) => [clue, ...namesakes]),
    ties: tiesOf(placements),
    topFiles: async () => (await import("./top-files")).survexTopFiles(files, tops, placements),
    inCaves(caves, { grades }) {
      for (const { survey, clue } of linked.values())
        survey.cave = caves.caveOf(clue.file, clue.survey, clue.top);
      const builder = new QmBuilder(linked, caves, grades);
      builder.addAll(once);
      for (const placement of once) for (const note of placement.parsed.ticks) builder.tick(note, placement);
      return {
        surveys: Array.from(linked.values(), ({ survey }) => survey),
        qms: builder.qms,
        mentioned: async () => (await import("./mentioned")).mentionedLeads(files, once, linked, caves),
        problems: [
          ...problems,
          ...copies.problems,
          ...builder.problems,
          ...missingDates(builder.qms, problems),
          ...templateNote(once),
        ],
      };
    },
  };
}
