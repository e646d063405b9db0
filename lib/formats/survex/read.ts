import { appendTo } from "../../base/append-to";
import { once, oncePer } from "../../base/once";
import { joinNames } from "../../model/survey/names";
import { StationIndex } from "../../model/survey/station-index";
import type { RepositoryFiles } from "../files/files";
import type { Caves } from "../interface/cave-clue";
import type { FormatReading } from "../interface/format";
import { comparable, survexCopies } from "./copies";
import { missingDates, templateNote } from "./housekeeping";
import { type FileTree, loadTopLevel, subtrees } from "./load";
import { placeFiles } from "./place";
import { type BuiltQms, QmBuilder } from "./qms";
import { reparsed } from "./reparse";
import { linkSurveys } from "./surveys";
import { tiesOf } from "./ties";
import { unreadFiles, unreadQms, weighByReach } from "./unreached";

/** Reads the Survex files at `paths`, or only those `chosen` as top-level files, and all that they include. */
export function readSurvex(files: RepositoryFiles, paths: string[], chosen?: string[]): FormatReading {
  const loaded = loadTopLevel(files, chosen ?? paths);
  const unread = chosen ? unreadFiles(files, paths) : [];
  let copies = survexCopies(files, loaded, chosen && unread);
  const isOriginal = ({ file }: FileTree): boolean => !copies.files.has(file);
  const tops = loaded.filter(isOriginal);
  const { placements, problems: found } = placeFiles(tops);
  const problems = chosen ? found.concat(unreadQms(unread.filter(isOriginal))) : weighByReach(tops, found);
  const linked = linkSurveys(placements, files.cache);
  const placed = placements.filter((placement) => !placement.repeat);
  for (const { parsed, prefix } of placed)
    for (const { part } of parsed.qms) {
      // A survey whose legs are not typed in yet is still in a cave; a block that only lists QMs is none.
      const clue =
        part.begun && parsed.includes.length === 0 ? linked.get(joinNames(prefix, part.path))?.clue : null;
      if (clue) clue.underground = true;
    }

  const placedIn = oncePer((caves: Caves) => {
    for (const { survey, clue } of linked.values())
      survey.cave = caves.caveOf(clue.file, clue.survey, clue.top);
    return { surveys: Array.from(linked.values(), ({ survey }) => survey), built: new WeakMap() as BuiltQms };
  });
  /** A file has a tree for each set of settings that it is included under. */
  const treesByPath = once(() => {
    const trees = new Map<string, FileTree[]>();
    for (const tree of new Set(loaded.flatMap((top) => [...subtrees(top)]))) appendTo(trees, tree.path, tree);
    return trees;
  });

  return {
    clues: [...linked.values()].flatMap(({ clue, namesakes }) => [clue, ...namesakes]),
    ties: tiesOf(placements),
    topFiles: async () => (await import("./top-files")).survexTopFiles(files, tops, placements),
    takeInLeads(path) {
      const [tree, second] = treesByPath().get(path) ?? [];
      if (!tree || second) return false;
      // The warning about a file that nothing includes quotes its QMs.
      const isQuoted = problems.some(({ code, file }) => code === "not-included" && file === tree.file);
      const parsed = isQuoted ? null : reparsed(files, tree);
      const sameCopies = parsed && copies.afterEdit(comparable(files, { ...tree, parsed }));
      if (!sameCopies) return false;
      [tree.parsed, copies] = [parsed, sameCopies];
      for (const placement of placements) if (placement.path === path) placement.parsed = parsed;
      return true;
    },
    inCaves(caves, { grades }) {
      const { surveys, built } = placedIn(caves);
      const builder = new QmBuilder(linked, new StationIndex(surveys), caves, grades, built);
      builder.addAll(placed);
      for (const placement of placed)
        for (const note of placement.parsed.ticks) builder.tick(note, placement);
      return {
        surveys,
        qms: builder.qms,
        mentioned: async () => (await import("./mentioned")).mentionedLeads(files, placed, linked, caves),
        problems: [
          ...problems,
          ...copies.problems,
          ...builder.problems,
          ...missingDates(builder.qms, problems),
          ...templateNote(placed),
        ],
      };
    },
  };
}
