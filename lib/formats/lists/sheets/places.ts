import { appendTo } from "../../../base/append-to";
import { fold } from "../../../base/text/fold";
import { dotted, joinNames, lastLevel } from "../../../model/survey/names";
import { type Station, StationIndex } from "../../../model/survey/station-index";
import type { Cave, Survey } from "../../../model/survey/survey";
import type { SheetEntry } from "./entries";
import { lettersOf } from "./headings";

/** How many zeros a workbook may have dropped from the end of a station such as `1.100`. */
const DROPPED_ZEROS = ["0", "00"];

/** The names that a cell may stand for, since spreadsheets take a station such as `1.10` for a number. */
function spellingsOf({ station, stationIsNumber }: SheetEntry): string[] {
  const name = dotted(station.replace(/^(\d+),(\d+)$/, "$1.$2"));
  const mayLackZeros = stationIsNumber && name.includes(".");
  return [name, ...(mayLackZeros ? DROPPED_ZEROS.map((zeros) => name + zeros) : [])];
}

function spaced(text: string): string {
  return ` ${(fold(text).match(/[\p{L}\p{N}]+/gu) ?? []).join(" ")} `;
}

/** Finds the caves and stations that sheets name. */
export class SheetPlaces {
  private readonly index: StationIndex;
  private readonly systems: Map<string, string | undefined>;
  private readonly called = new Map<string, string | undefined>();
  private byOwnName: Map<string, Station[]> | undefined;

  constructor(
    private readonly caves: readonly Cave[],
    private readonly surveys: readonly Survey[],
  ) {
    this.index = new StationIndex(surveys);
    this.systems = new Map(caves.map(({ id, system }) => [id, system]));
  }

  /** The one cave with this id or name. `204` is `1623-204`. */
  caveCalled(typed: string): string | undefined {
    const letters = lettersOf(typed);
    return letters === ""
      ? undefined
      : this.onlyCave(`= ${typed}`, (name) => lettersOf(name) === letters || name.endsWith(`-${typed}`));
  }

  /** The same, or else the one with these words in its name, for what is known to name some cave. */
  caveMeantBy(typed: string): string | undefined {
    return (
      this.caveCalled(typed) ?? this.onlyCave(`~ ${typed}`, (name) => spaced(name).includes(spaced(typed)))
    );
  }

  isIn({ cave }: Pick<Survey, "cave">, caveOrSystem: string): boolean {
    return cave === caveOrSystem || this.systems.get(cave) === caveOrSystem;
  }

  /** The stations that a row may mean: none where its name is unknown, several where it is ambiguous. */
  stationsOf(entry: SheetEntry, cave: string | undefined): Station[] {
    if (entry.station === "") return [];
    const found = spellingsOf(entry).flatMap((name) => this.stationsCalled(name, entry.survey, cave));
    return [...new Map(found.map((station) => [station.name, station])).values()];
  }

  advice({ station }: SheetEntry, cave: string): string {
    return this.index.advice(dotted(station), { name: "", cave });
  }

  /** Row after row asks the same `question`, so its answer is kept. */
  private onlyCave(question: string, fits: (name: string) => boolean): string | undefined {
    if (!this.called.has(question)) {
      const [cave, other] = this.caves.filter(({ id, name }) => fits(id) || fits(name));
      this.called.set(question, other ? undefined : cave?.id);
    }
    return this.called.get(question);
  }

  private isWholeCave(survey: Survey): boolean {
    return !this.surveys.some(
      (other) => other !== survey && other.cave === survey.cave && other.stations.length > 0,
    );
  }

  private stationsCalled(name: string, survey: string, cave: string | undefined): Station[] {
    const from = { name: "", cave: cave ?? "" };
    const inSurvey = survey ? this.index.findDotted(dotted(`${name}@${survey}`), from) : [];
    const inDottedSurvey = survey ? this.index.findDotted(joinNames(survey, name), from) : [];
    const qualified = name.includes(".") ? this.index.findDotted(name, from) : [];
    const found = [inDottedSurvey, inSurvey, qualified].find((stations) => stations.length > 0);
    if (found) return found;

    // Many clubs give each station of a cave a name of its own, and write no survey.
    const inCave = this.withOwnName(name).filter(
      (each) => cave === undefined || this.isIn(each.survey, cave),
    );
    const isMeant = ({ survey: { name, title } }: Station): boolean =>
      survey !== "" && [title, lastLevel(name)].some((each) => lettersOf(each) === lettersOf(survey));
    if (inCave.some(isMeant)) return inCave.filter(isMeant);
    // Station 3 of a survey that is not typed in yet is not station 3 of another.
    const needsSurvey = survey !== "" && /^\d+$/.test(name);
    return needsSurvey ? inCave.filter((each) => this.isWholeCave(each.survey)) : inCave;
  }

  private withOwnName(name: string): Station[] {
    if (!this.byOwnName) {
      this.byOwnName = new Map();
      for (const survey of this.surveys)
        for (const station of survey.stations)
          appendTo(this.byOwnName, station.toLowerCase(), { survey, name: joinNames(survey.name, station) });
    }
    return this.byOwnName.get(name.toLowerCase()) ?? [];
  }
}
