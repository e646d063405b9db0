import { LIMITS } from "../../base/limits";
import type { ProblemCode } from "../../base/problems/codes";
import { type Problem, problem } from "../../base/problems/problem";
import type { SurveyDate } from "../../model/survey/date";
import { joinNames } from "../../model/survey/names";
import type { Found } from "../files/finder";
import { INPUT_EXTENSIONS } from "./file-names";
import { importedStations } from "./imported";
import type { Loader } from "./load";
import { stationIn, type StationName } from "./names";
import type {
  Centreline,
  Fix,
  Import,
  Input,
  Item,
  Line,
  ParsedFile,
  PointNote,
  Revise,
  Scrap,
  StationNote,
} from "./parsed";
import { revisedPoint } from "./revised-point";

export interface TherionSurvey {
  /** In full, outermost level first. */
  name: string;
  /** As typed. */
  title: string;
  file: string;
  line: number;
  date: SurveyDate | null;
  team: Set<string>;
  stations: Set<string>;
  /** The absolute paths of the files that give its stations, and of those that input them. */
  sources: Set<string>;
  sample: string[];
  underground: boolean;
  /** Whether its stations come from a `.3d`. */
  imported?: boolean;
}

export interface Placed<Note> {
  note: Note;
  /** The survey that the command stands in. */
  scope: string;
}

export interface PlacedStation extends Placed<StationNote> {
  station: StationName;
}

export interface PlacedPoint extends Placed<PointNote> {
  scrap: Scrap;
  station: StationName | null;
}

export interface PlacedCentreline extends Placed<Centreline> {
  parsed: ParsedFile;
}

export interface PlacedScrap {
  scrap: Scrap;
  scope: string;
  parsed: ParsedFile;
}

export interface PlacedImport {
  item: Import;
  path: string;
  scope: string;
  /** The files that lead to it. */
  through: string[];
}

export interface ProjectOptions {
  /** Put before every name. */
  prefix?: string;
  /** Absolute paths of files that another project has given already. */
  taken?: ReadonlySet<string>;
}

/** What Therion reads from one top-level file or thconfig, with every name in full. */
export class Project {
  readonly surveys = new Map<string, TherionSurvey>();
  notes: PlacedStation[] = [];
  points: PlacedPoint[] = [];
  readonly equates: string[][] = [];
  /** Fixed stations and entrances. */
  readonly anchors: StationName[] = [];
  /** The stations that surveys name with `-entrance`. */
  readonly entrances: StationName[] = [];
  readonly centrelines: PlacedCentreline[] = [];
  readonly scraps: PlacedScrap[] = [];
  readonly imports: PlacedImport[] = [];
  /** By their stations' full names. */
  readonly fixes = new Map<string, Fix>();
  /** The full names of the fixed stations that no leg or equate reaches. */
  readonly loneFixes = new Set<string>();
  readonly selections: Extract<Item, { kind: "select" }>[] = [];
  readonly problems: Problem[] = [];
  /** Every file that it reaches, by absolute path. */
  readonly parsed = new Map<string, ParsedFile>();
  /** The survey into which each of those files is first input. */
  readonly scopes = new Map<string, string>();
  /** The data files that it inputs and that are `taken`, each with the survey that it is input into. */
  readonly borrowed: { path: string; scope: string }[] = [];
  /** The absolute path that each `input`, `source` and `import` was taken to mean. */
  readonly targets = new Map<Input | Import, string>();
  readonly prefix: string;
  /** Whether a file is missing, so that an unknown station is no news. */
  incomplete = false;
  private readonly taken?: ReadonlySet<string>;
  private readonly open: string[] = [];
  private readonly mentioned: StationName[] = [];
  private readonly reported = new Set<Line>();
  /** What a `revise` can name, by its id in full. */
  private readonly identified = new Map<string, Centreline | PlacedPoint>();
  private filesRead = 0;
  private repeated = 0;

  constructor(
    private readonly loader: Loader,
    readonly top: ParsedFile,
    { prefix = "", taken }: ProjectOptions = {},
  ) {
    this.prefix = prefix;
    this.taken = taken;
    this.place(top, prefix, 0);
    for (const placed of this.imports) this.import(placed);
    const equated = new Set(this.equates.flat());
    for (const anchor of this.anchors)
      if (this.fixes.has(anchor.full) && !equated.has(anchor.full) && !this.find(anchor))
        this.loneFixes.add(anchor.full);
    for (const { survey, name } of this.mentioned) this.surveys.get(survey)?.stations.add(name);
  }

  /** The survey and own name of a station, which after an `import` may be split otherwise than it was typed. */
  find(station: StationName): StationName | null {
    if (this.surveys.get(station.survey)?.stations.has(station.name)) return station;
    const { full } = station;
    for (let dot = this.imports.length > 0 ? full.length : 0; dot > 0;) {
      dot = full.lastIndexOf(".", dot - 1);
      const [survey, name] = [full.slice(0, Math.max(dot, 0)), full.slice(dot + 1)];
      if (this.surveys.get(survey)?.stations.has(name)) return { survey, name, full };
    }
    return null;
  }

  private survey(name: string, file: string, line = 0): TherionSurvey {
    let survey = this.surveys.get(name);
    if (survey) return survey;
    const [team, stations, sources] = [new Set<string>(), new Set<string>(), new Set<string>()];
    survey = {
      name,
      title: "",
      file,
      line,
      date: null,
      team,
      stations,
      sources,
      sample: [],
      underground: false,
    };
    this.surveys.set(name, survey);
    return survey;
  }

  private place(parsed: ParsedFile, outer: string, outerDepth: number): void {
    const { path } = parsed;
    // A file that is input into two surveys gives both their stations, but its leads once.
    const again = this.parsed.has(path);
    if (!again) this.scopes.set(path, outer);
    this.parsed.set(path, parsed);
    this.open.push(path);
    this.placeItems(parsed, outer, outerDepth, again);
    this.open.pop();
  }

  private placeItems(parsed: ParsedFile, outer: string, outerDepth: number, again: boolean): void {
    const { path, file } = parsed;
    if (!again) this.problems.push(...parsed.problems);
    const scopes: string[] = [];
    let scope = outer;
    for (const item of parsed.items) {
      if (again) this.repeated += item.kind === "centreline" ? item.stations.size + 1 : 1;
      if (item.kind === "survey") {
        const depth = outerDepth + scopes.push(scope);
        if (depth === LIMITS.beginDepth + 1) {
          const message = `surveys are nested over ${LIMITS.beginDepth} deep; deeper ones count as their parent`;
          if (!again) this.problems.push(problem("limit-exceeded", { file, line: item.line }, message));
        }
        if (!item.namespace || depth > LIMITS.beginDepth) continue;
        scope = joinNames(scope, item.name);
        this.survey(scope, file, item.line).title ||= item.title;
        if (item.entrance) this.anchors.push(stationIn(scope, item.entrance));
        if (item.entrance) this.entrances.push(stationIn(scope, item.entrance));
      } else if (item.kind === "endsurvey") scope = scopes.pop() ?? outer;
      else if (item.kind === "input") this.input(item, path, scope, outerDepth + scopes.length);
      else if (item.kind === "centreline") this.centreline(item, parsed, this.survey(scope, file), again);
      else if (item.kind === "equate") this.equate(item.stations, scope);
      else if (item.kind === "select") this.selections.push(item);
      else if (item.kind === "import") {
        const target = this.resolve(item, this.loader.files.finder.find(path, item.target, ".3d"));
        if (target) this.imports.push({ item, path: target, scope, through: [...this.open] });
      } else if (item.kind === "revise") {
        const block = this.revise(item, scope);
        if (block) this.placeItems({ ...parsed, ...block }, scope, outerDepth + scopes.length, again);
      } else if (!again) this.scrap(item, parsed, scope);
    }
  }

  private scrap(scrap: Scrap, parsed: ParsedFile, scope: string): void {
    this.scraps.push({ scrap, scope, parsed });
    for (const note of scrap.points) {
      const point = { note, scope, scrap, station: note.station ? stationIn(scope, note.station) : null };
      this.points.push(point);
      if (note.id) this.identified.set(stationIn(scope, note.id).full, point);
    }
  }

  /** For a centreline it gives the further lines, whose stations are those of the survey that the `revise` is in. */
  private revise(revise: Revise, scope: string): Pick<ParsedFile, "items" | "problems"> | undefined {
    const id = stationIn(scope, revise.id).full;
    const [named, survey] = [this.identified.get(id), this.surveys.get(id)];
    if (named && "settings" in named) return revise.readBlock?.(named.settings);
    if (named) Object.assign(named, revisedPoint(named, revise));
    else if (survey) survey.title = revise.title ?? survey.title;
    return undefined;
  }

  private centreline(
    centreline: Centreline,
    parsed: ParsedFile,
    survey: TherionSurvey,
    again: boolean,
  ): void {
    const scope = survey.name;
    this.centrelines.push({ note: centreline, scope, parsed });
    if (centreline.id) this.identified.set(stationIn(scope, centreline.id).full, centreline);
    if (centreline.stations.size + centreline.fixed.length > 0)
      for (const path of this.open) survey.sources.add(path);
    survey.date ??= centreline.date;
    survey.underground ||= centreline.underground;
    if (survey.sample.length === 0) survey.sample = centreline.sample;
    for (const person of centreline.team) if (person !== "") survey.team.add(person);
    for (const typed of centreline.stations)
      if (typed.includes("@")) this.mentioned.push(stationIn(scope, typed));
      else survey.stations.add(typed);
    for (const fix of centreline.fixed) {
      const station = stationIn(scope, fix.station);
      this.anchors.push(station);
      this.mentioned.push(station);
      this.fixes.set(station.full, fix);
    }
    for (const stations of centreline.equates) this.equate(stations, scope);
    for (const note of again ? [] : centreline.notes) {
      const station = stationIn(scope, note.station);
      this.notes.push({ note, scope, station });
      if (note.flags.has("entrance")) this.anchors.push(station);
    }
  }

  /** An equate makes the stations that it names. */
  private equate(typed: string[], scope: string): void {
    const stations = typed.map((name) => stationIn(scope, name));
    for (const station of stations) this.mentioned.push(station);
    this.equates.push(stations.map(({ full }) => full));
  }

  private input(input: Input, from: string, scope: string, depth: number): void {
    if (this.filesRead > LIMITS.filesRead) return;
    this.filesRead++;
    if (this.filesRead > LIMITS.filesRead || this.repeated > LIMITS.namesRepeated) {
      this.filesRead = Infinity;
      return this.report(
        "limit-exceeded",
        input,
        "files are input too many times over; the rest is not read",
      );
    }
    const path = this.resolve(input, this.loader.files.finder.find(from, input.target, ...INPUT_EXTENSIONS));
    if (!path) return;
    if (this.open.includes(path))
      return this.report(
        "include-loop",
        input,
        `"${input.target}" inputs itself through this line; remove it`,
      );
    if (this.open.length > LIMITS.includeDepth)
      return this.report(
        "limit-exceeded",
        input,
        `not read: inputs are nested over ${LIMITS.includeDepth} deep`,
      );
    if (this.taken?.has(path)) {
      this.incomplete = true;
      if (input.within !== "config") this.borrowed.push({ path, scope });
      return;
    }
    const parsed = this.loader.load(path, input.within);
    if (parsed) this.place(parsed, scope, depth);
    else this.incomplete = true;
  }

  private resolve(item: Input | Import, found: Found): string | undefined {
    if (found.kind === "file") {
      this.targets.set(item, found.path);
      return found.path;
    }
    this.incomplete = true;
    if (found.kind === "missing")
      this.report(
        "missing-include",
        item,
        `"${item.target}" does not exist; restore it, or correct this line`,
      );
    if (found.kind === "outside")
      this.report(
        "outside-repository",
        item,
        `"${item.target}" is outside the repository, or private like .git, and is not read; copy it in`,
      );
    return undefined;
  }

  private import({ item, path, scope, through }: PlacedImport): void {
    const labels = importedStations(this.loader.files, path);
    if (typeof labels === "string") {
      this.incomplete = true;
      return this.report("unread-format", item, `the stations of "${item.target}" are not read: ${labels}`);
    }
    const filter = item.filter.replace(/\.$/, "");
    for (const label of labels) {
      if (filter !== "" && !label.startsWith(`${filter}.`)) continue;
      const levels = label.slice(filter === "" ? 0 : filter.length + 1).split(".");
      let survey = this.survey(scope, item.file);
      while (levels.length > 1 && item.surveys !== "ignore") {
        const name = joinNames(survey.name, levels[0] ?? "");
        if (item.surveys === "use" && !this.surveys.has(name)) break;
        survey = this.survey(name, item.file, item.line);
        levels.shift();
      }
      survey.stations.add(levels.join("."));
      if (!survey.imported) for (const source of through) survey.sources.add(source);
      survey.underground = survey.imported = true;
    }
  }

  private report(code: ProblemCode, at: Line, message: string): void {
    if (!this.reported.has(at)) this.problems.push(problem(code, at, message));
    this.reported.add(at);
  }
}
