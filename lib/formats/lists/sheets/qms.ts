import { problem } from "../../../base/problems/problem";
import { filedGrade, readGrade } from "../../../model/qm/grades";
import type { SourceQm } from "../../../model/qm/qm";
import { dotted, lastLevel } from "../../../model/survey/names";
import type { Station } from "../../../model/survey/station-index";
import { CONFIG_FILE } from "../../files/config";
import type { ListCaves } from "../caves";
import type { Fault, SheetEntry } from "./entries";
import { isWorkbook, subjectOf } from "./file-names";
import type { SheetSource } from "./parse";
import type { SheetPlaces } from "./places";

/** What a sheet's QMs take from the rest of the repository. */
export interface SheetSetting {
  grades: Readonly<Record<string, string>>;
  places: SheetPlaces;
  listCaves: ListCaves;
  surveyedCaves: readonly string[];
}

interface Placed {
  entry: SheetEntry;
  /** The cave that the row, its worksheet or its file is said to be of. */
  stated: string | undefined;
  stations: Station[];
}

function asCaveId(typed: string): string {
  return typed.replace(/[\s,/\\]+/g, "-").replace(/^\.+$/, "cave");
}

/** The cave that a row's worksheet, file or folder is called after, if any is. */
function impliedCave({ worksheet }: SheetEntry, file: string, setting: SheetSetting): string | undefined {
  const { places, listCaves, surveyedCaves } = setting;
  const byFolder = listCaves.caveOf(file, "");
  if (listCaves.statedCaveOf(file)) return byFolder;
  // A worksheet called `2031` or `1` is not named after a cave.
  const byWorksheet = /\p{L}/u.test(worksheet) ? places.caveCalled(worksheet) : undefined;
  const isInCaveFolder = file.includes("/") && surveyedCaves.some((cave) => places.isIn({ cave }, byFolder));
  return byWorksheet ?? places.caveCalled(subjectOf(file)) ?? (isInCaveFolder ? byFolder : undefined);
}

function place(entry: SheetEntry, { file, settings }: SheetSource, setting: SheetSetting): Placed {
  const { places } = setting;
  const typed = entry.cave || settings.cave;
  if (!typed) {
    const implied = impliedCave(entry, file, setting);
    return { entry, stated: implied, stations: places.stationsOf(entry, implied) };
  }
  const stated = places.caveMeantBy(typed) ?? asCaveId(typed);
  // Many caves have a survey called `entrance`, so one of another cave must be written in full.
  const isMeant = ({ survey, name }: Station): boolean =>
    places.isIn(survey, stated) || name.toLowerCase() === dotted(entry.station).toLowerCase();
  return { entry, stated, stations: places.stationsOf(entry, stated).filter(isMeant) };
}

/** The cave of the leads that nothing else places: that of the sheet's other leads, or one named after the sheet. */
function usualCave(
  placed: readonly Placed[],
  file: string,
  { listCaves, surveyedCaves }: SheetSetting,
): string {
  const known = placed.flatMap(
    ({ stations: [station, other] }) => (station && !other && station.survey.cave) || [],
  );
  const [only, other] = new Set(known.length > 0 ? known : surveyedCaves);
  if (only !== undefined && other === undefined) return only;
  const subject = file.includes("/") ? "" : subjectOf(file);
  return /\p{L}/u.test(subject) ? asCaveId(subject) : listCaves.caveOf(file, "");
}

function stationFaults({ entry, stated, stations }: Placed, cave: string, setting: SheetSetting): Fault[] {
  const { places, surveyedCaves } = setting;
  const [station, other] = stations;
  if (station && other) {
    const remedy = entry.stationIsNumber
      ? "format the cell as text, and type it in full"
      : `write it in full, or give the sheet a Cave or Survey column`;
    const message = `station ${entry.station} could be ${station.name} or ${other.name}; ${remedy}`;
    return [{ code: "ambiguous-station", message }];
  }
  if (station || entry.station === "" || surveyedCaves.length === 0) return [];
  const isSurveyed =
    stated === undefined || surveyedCaves.some((each) => places.isIn({ cave: each }, stated));
  const advice = isSurveyed
    ? places.advice(entry, cave)
    : `no surveyed cave is called ${stated}; write its id or name`;
  const message = `unknown nearest station ${entry.station}: ${advice}`;
  return [{ code: "unknown-nearest-station", message }];
}

/** A lead with no number is called after its station, which no sorting and no other row can change. */
function nameOf({ number, station }: SheetEntry, found: Station | undefined): string {
  if (number) return number;
  const own = found ? found.name.slice(found.survey.name.length).replace(/^\./, "") : dotted(station);
  return own || "Lead";
}

/** The QMs of one sheet. Each counts as part of the survey that its station is in, or of none. */
export function sheetQms(
  entries: readonly SheetEntry[],
  source: SheetSource,
  setting: SheetSetting,
): SourceQm[] {
  const { file } = source;
  const { grades } = setting;
  const placed = entries.map((entry) => place(entry, source, setting));
  const usual = usualCave(placed, file, setting);
  const isKnownGrade = (typed: string): boolean =>
    Object.hasOwn(grades, filedGrade(readGrade(typed, grades)));
  const hasOwnScale = !entries.some(({ grade }) => /\p{L}/u.test(grade) && isKnownGrade(grade));

  return placed.map((each): SourceQm => {
    const { entry, stated, stations } = each;
    const { line, excerpt, worksheet } = entry;
    const station = stations.length === 1 ? stations[0] : undefined;
    const cave = station?.survey.cave || stated || usual;
    const isOwnGrade = hasOwnScale && entry.grade !== "" && !isKnownGrade(entry.grade);
    const graded = isOwnGrade ? { grade: entry.grade, ownGrade: true } : readGrade(entry.grade, grades);
    const date = entry.date ?? station?.survey.date ?? null;

    const faults = [...entry.faults, ...stationFaults(each, cave, setting)];
    if (entry.grade !== "" && !isOwnGrade && !isKnownGrade(entry.grade)) {
      const message = `"${entry.grade}" is not a grade; write A, B, C, D or X, or define the grade in ${CONFIG_FILE}`;
      faults.push({ code: "unknown-grade", message });
    }
    const at = { file, line, text: excerpt.lines[line - excerpt.firstLine] };
    const where = worksheet ? `in worksheet "${worksheet}", ` : "";
    return {
      format: isWorkbook(file) ? "sheet-workbook" : "sheet-csv",
      status: entry.completed ? "completed" : "open",
      outcome: null,
      resolutionStation: null,
      cave,
      survey: station?.survey.name ?? "",
      name: nameOf(entry, station),
      ...graded,
      date,
      nearestStation: station?.name ?? entry.station,
      stationKnown: station !== undefined,
      description: entry.description,
      area: entry.area,
      completion: entry.completion,
      attributes: entry.attributes,
      typed: {
        survey: lastLevel(station?.survey.name ?? ""),
        date: date?.replaceAll("-", ".") ?? "",
        nearestStation: entry.station,
        resolutionStation: "",
        ...(entry.grade !== graded.grade && { grade: entry.grade }),
      },
      file,
      line,
      excerpt,
      problems: faults.map(({ code, message }) => problem(code, at, where + message)),
    };
  });
}
