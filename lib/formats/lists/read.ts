import { type Problem, problem } from "../../base/problems/problem";
import type { SourceQm } from "../../model/qm/qm";
import { type Station, StationIndex } from "../../model/survey/station-index";
import type { RepositoryFiles } from "../files/files";
import { walkFurtherFolder } from "../files/further-folder";
import type { FormatReading, ReadRequest } from "../interface/format";
import { ListCaves } from "./caves";
import { listCopies } from "./copies";
import { decodeHtml } from "./encoding";
import { LIST_FILE, MAY_COPY_LIST } from "./file-names";
import { listQms } from "./qms";
import { type ParsedList, withinLimit } from "./table";
import { reportTwins } from "./twins";

async function parseList(files: RepositoryFiles, path: string): Promise<ParsedList | null> {
  const file = files.nameOf(path);
  const results = files.results(path);
  let list = results?.get("list") as ParsedList | undefined;
  if (!list) {
    const isCsv = /\.csv$/i.test(path);
    const text = results && files.checkedText(path, isCsv ? undefined : decodeHtml)?.text;
    if (typeof text !== "string") return null;
    list = isCsv
      ? (await import("./csv")).parseListCsv(text, file)
      : (await import("./html")).parseListHtml(text, file);
    results?.set("list", list);
  }
  if (!list.understood && LIST_FILE.test(file)) files.unreadable.add(file);
  return list;
}

/** Old lists name stations loosely, so a list gets one note for all those that are not found. */
function unknownStations(qms: SourceQm[], surveyedCaves: ReadonlySet<string>): Problem[] {
  const unknown = qms.filter(
    (qm) => qm.status === "open" && qm.nearestStation && !qm.stationKnown && surveyedCaves.has(qm.cave),
  );
  const [first] = unknown;
  if (!first) return [];
  const count = unknown.length === 1 ? "1 open QM names" : `${unknown.length} open QMs name`;
  const message = `${count} no one station of the survey data, such as "${first.nearestStation}" at line ${first.line}; write survey.station`;
  return [problem("unknown-list-stations", { file: first.file, line: 0 }, message)];
}

/** Reads the hand-kept lists at `paths`, and those in the further `folders` that `qmtrack.json` names. */
export async function readLists(
  files: RepositoryFiles,
  { paths, alone, config }: ReadRequest,
  folders: string[],
): Promise<FormatReading> {
  const further = folders.flatMap((folder) =>
    walkFurtherFolder(files, folder, "lists", (name) => LIST_FILE.test(name), config),
  );
  const lists = new Map<string, ParsedList>();
  const nearby = alone
    ? []
    : paths.flatMap((path) => files.finder.beside(path, (name) => MAY_COPY_LIST.test(name)));
  for (const path of new Set([...paths, ...further, ...nearby])) {
    const list = await parseList(files, path);
    if (list) lists.set(files.nameOf(path), list);
  }
  const copies = listCopies(lists);
  for (const file of lists.keys()) if (copies.files.has(file) || !LIST_FILE.test(file)) lists.delete(file);

  return {
    inCaves(caves, { surveys, qms: surveyed, grades }) {
      const index = new StationIndex(surveys);
      const listCaves = new ListCaves(caves, config.caves, surveys);
      const stationOf = (typed: string, cave: string): Station | undefined => {
        const [station, second] = index.findDotted(typed, { name: "", cave });
        const meant = station?.survey.cave === cave || station?.name === typed;
        return meant && !second ? station : undefined;
      };
      const setting = {
        grades,
        stationOf,
        numbered: new Map<string, string>(),
        caveOf: listCaves.caveOf.bind(listCaves),
      };
      const read = Array.from(lists, ([file, list]) => ({ list, qms: listQms(list, file, setting) }));
      const all = read.flatMap(({ qms }) => qms);
      reportTwins(all, surveyed);
      const surveyedCaves = new Set(surveys.map(({ cave }) => cave));
      const problems = read.flatMap(({ list, qms }) =>
        withinLimit([
          ...list.problems,
          ...unknownStations(qms, surveyedCaves),
          ...qms.flatMap((qm) => qm.problems),
        ]),
      );
      return { qms: all, problems: [...problems, ...copies.problems] };
    },
  };
}
