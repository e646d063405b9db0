import { parseListNumber } from "../../../model/qm/list-number";
import type { SourceQm } from "../../../model/qm/qm";
import { NO_LINES } from "../../files/copies/comparable";
import { type Copies, findCopies } from "../../files/copies/find-copies";
import type { RepositoryFiles } from "../../files/files";
import type { FormatReading, ReadRequest } from "../../interface/format";
import { ListCaves } from "../caves";
import { LIST_FILE } from "../file-names";
import { withinLimit } from "../table";
import { reportTwins } from "../twins";
import { loadSheet } from "./load";
import type { ParsedSheet, SheetSource } from "./parse";
import { SheetPlaces } from "./places";
import { sheetQms } from "./qms";
import { sheetSources } from "./sources";

interface Sheet extends ParsedSheet {
  source: SheetSource;
}

interface PlacedSheet extends Sheet {
  qms: SourceQm[];
}

/** The number that the `qm.csv` export gives a QM of a survey file. */
const EXPORTED_NUMBER = /^Q\d{4}-.+-\w+$/;
/** A sheet repeats other lists if this share of its rows do. */
const REPEATED_SHARE = 1 / 2;

/** Whether a sheet is a `qm.csv` that was exported or copied, under another name. */
function repeats({ qms, source }: PlacedSheet, others: readonly SourceQm[]): boolean {
  if (source.claim === "named" || qms.length === 0) return false;
  const keyOf = ({ name, description, typed }: SourceQm): string =>
    parseListNumber(name) ? name : [name, typed.nearestStation, description].join("\n");
  const listed = new Set(others.map(keyOf));
  const repeated = qms.filter((qm) => EXPORTED_NUMBER.test(qm.name) || listed.has(keyOf(qm)));
  return repeated.length >= qms.length * REPEATED_SHARE;
}

function withoutExports(sheets: readonly PlacedSheet[], earlier: readonly SourceQm[]): PlacedSheet[] {
  const inLists = earlier.filter(({ file }) => LIST_FILE.test(file));
  const exportable = [
    ...earlier,
    ...sheets.flatMap(({ hasListHeadings, qms }) => (hasListHeadings ? [] : qms)),
  ];
  return sheets.filter((sheet) => !repeats(sheet, sheet.hasListHeadings ? exportable : inLists));
}

function sheetCopies(sheets: readonly PlacedSheet[]): Copies {
  return findCopies(
    sheets.map(({ source, qms }) => ({
      file: source.file,
      subjects: ["lead sheet"],
      // Two caves may have the same stations and numbers, so only the words show a copy.
      leads: qms.map(({ description, nearestStation, line, excerpt }) => ({
        name: "",
        place: nearestStation,
        description,
        line,
        text: excerpt.lines[line - excerpt.firstLine],
      })),
      includes: [],
      chosen: source.claim === "named",
      lines: () => NO_LINES,
    })),
  );
}

/** Reads the spreadsheets in which clubs keep their leads, whatever their design. */
export async function readSheets(
  files: RepositoryFiles,
  request: ReadRequest,
): Promise<FormatReading | null> {
  const sheets: Sheet[] = [];
  for (const source of sheetSources(files, request)) {
    const sheet = await loadSheet(files, source);
    if (sheet) sheets.push({ ...sheet, source });
  }
  if (sheets.length === 0) return null;

  return {
    inCaves(caves, { surveys, qms: earlier, grades }) {
      const rules = request.config.caves;
      const known = [...rules.map(({ id }) => id), ...earlier.map(({ cave }) => cave)];
      const setting = {
        grades,
        places: new SheetPlaces(caves.list(known), surveys),
        listCaves: new ListCaves(caves, rules, surveys),
        surveyedCaves: [...new Set(surveys.map(({ cave }) => cave).filter(Boolean))],
      };
      const placed = sheets.map((sheet) => ({
        ...sheet,
        qms: sheetQms(sheet.entries, sheet.source, setting),
      }));
      const all = withoutExports(placed, earlier);
      const copies = sheetCopies(all);
      const read = all.filter(({ source }) => !copies.files.has(source.file));
      const qms = read.flatMap((sheet) => sheet.qms);
      reportTwins(qms, earlier);
      const problems = read.flatMap((sheet) =>
        withinLimit([...sheet.problems, ...sheet.qms.flatMap((qm) => qm.problems)]),
      );
      return { qms, problems: [...problems, ...copies.problems] };
    },
  };
}
