import { appendTo } from "../../base/append-to";
import type { ProblemCode } from "../../base/problems/codes";
import { type Problem, problem } from "../../base/problems/problem";
import { filedGrade, readGrade } from "../../model/qm/grades";
import type { Resolution, SourceQm } from "../../model/qm/qm";
import { joinNames, lastLevel } from "../../model/survey/names";
import type { Station, StationIndex, Viewpoint } from "../../model/survey/station-index";
import type { Caves } from "../interface/cave-clue";
import { cites, type Written } from "./cited";
import type { QmNote, TickNote } from "./parsed";
import type { Placement } from "./place";
import type { Field } from "./qm-line";
import { isDash, isMeasurement, isQualifiedStation, plainDashes, withDots } from "./qm-words";
import type { LinkedSurvey } from "./surveys";

type Report = (code: ProblemCode, at: { start: number }, message: string) => void;

const OPEN: Resolution = { status: "open", outcome: null, resolutionStation: null };

/** The levels of a station's name, under the `*set separator` and `*truncate` in force. */
function levelsOf({ text }: Pick<Field, "text">, { truncate, separators }: QmNote): string[] {
  const levels = [""];
  for (const character of plainDashes(text)) {
    if (separators.includes(character)) levels.push("");
    else levels.push(`${levels.pop()}${character}`);
  }
  return levels.map((level) => (truncate > 0 ? [...level].slice(0, truncate).join("") : level));
}

/** A graded QM further on in a remark. With a station and a dash after a `;`, it was reported when the file was parsed. */
const FURTHER_QM = /\b[Qq][Mm] ?(\d{1,9}):? +[A-EX]\b(?! +\S+\.\S| +\S*\d +- )/g;

function keyOf({ cave, survey, name }: SourceQm): string {
  return `${cave} ${survey} ${name.toUpperCase()}`;
}

function reportInto(problems: Problem[], file: string, { line, text }: QmNote): Report {
  return (code, { start }, message) =>
    problems.push(problem(code, { file, line, text, column: start + 1 }, message));
}

/** The QMs that lines gave by themselves. They hold while the surveys and caves stay as they are. */
export type BuiltQms = WeakMap<QmNote, Written>;

/** Turns the QM lines of placed files into QMs, with stations in full. */
export class QmBuilder {
  readonly qms: SourceQm[] = [];
  /** Those of the QMs included. */
  readonly problems: Problem[] = [];
  /** By survey and name. */
  private readonly named = new Map<string, SourceQm[]>();
  /** By file and name. */
  private readonly inFile = new Map<string, SourceQm[]>();

  constructor(
    private readonly surveys: Map<string, LinkedSurvey>,
    private readonly index: StationIndex,
    private readonly caves: Caves,
    private readonly grades: Record<string, string>,
    private readonly built: BuiltQms,
  ) {}

  /** Adds the QMs of every file. Remarks on legs that name no station are weighed last, as they may only cite the others. */
  addAll(placements: Placement[]): void {
    const all = placements.flatMap((placement) =>
      placement.parsed.qms.map((note) => this.copyOf(note, placement)),
    );
    const telling = ({ note }: (typeof all)[number]): number => {
      if (!note.fields.takesLegStation) return 2;
      return note.fields.grade.text === "" ? 0 : 1;
    };
    const kept = new Map<string, Written[]>();
    const citations = new Set<Written>();
    // Only a QM on a leg is compared with the others of its survey.
    const onLegs = new Set(
      all.filter(({ note }) => note.fields.leg || note.fields.takesLegStation).map(({ qm }) => qm.survey),
    );
    const compared = all.filter(({ qm }) => onLegs.has(qm.survey));
    for (const each of compared.sort((a, b) => telling(b) - telling(a))) {
      const others = each.note.fields.takesLegStation ? kept.get(keyOf(each.qm)) : undefined;
      if (others?.some((other) => cites(each, other))) citations.add(each);
      else appendTo(kept, keyOf(each.qm), each);
    }
    for (const each of all) if (!citations.has(each)) this.add(each.qm, each.note, kept);
  }

  /** Ticks, problems and a suggestion are added to a QM later, so each reading has its own. */
  private copyOf(note: QmNote, placement: Placement): Written & { note: QmNote } {
    const written = this.built.get(note) ?? this.build(note, placement);
    const { qm, leg } = written;
    // Advice on an unknown station is rationed, so it depends on the lines before.
    if (qm.problems.length === 0) this.built.set(note, written);
    return { note, leg, qm: { ...qm, problems: [...qm.problems] } };
  }

  private build(note: QmNote, placement: Placement): Written {
    const { fields, line, text } = note;
    const { file } = placement;
    const problems: Problem[] = [];
    const report = reportInto(problems, file, note);

    const written = this.surveyAround(note, placement);
    const from = { name: written, cave: this.caves.caveOf(file, written, placement.top) };
    const nearest = this.station("nearest", fields.nearest, note, from, report);
    // A block with no legs of its own is a list of other surveys' QMs.
    const listed = nearest !== null && note.part.legs === "none";
    const linked = this.surveys.get(listed ? nearest.survey.name : written);
    const survey = linked?.survey.name ?? written;
    const own = [note.part, note.beside].find(
      (part) => part && joinNames(placement.prefix, part.path) === survey,
    );
    const date = (own === note.part ? note.date : null) ?? own?.date ?? linked?.date ?? null;
    const cave = (listed && nearest.survey.cave) || from.cave || this.caves.fallback(file, survey);
    const resolution = this.resolution(note, nearest, { name: survey, cave }, report);

    const graded = readGrade(fields.grade.text, this.grades);
    if (!Object.hasOwn(this.grades, filedGrade(graded))) {
      const fault =
        graded.grade === "" ? `${fields.name} has no grade` : `"${fields.grade.text}" is not a grade`;
      report(
        "unknown-grade",
        fields.grade,
        `${fault}; write A, B, C, D or X, or define the grade in qmtrack.json`,
      );
    }
    if (
      linked?.survey.cave &&
      linked.survey.cave !== cave &&
      linked.namesakes.some((each) => each.file === file)
    )
      report(
        "repeated-survey",
        fields,
        `its stations have the same names as those of ${linked.survey.file}, in another cave, so positions may be mixed up; put each cave in a *begin of its own`,
      );
    if (fields.bracketed)
      report(
        "bracketed-qm",
        { start: text.indexOf("[") },
        `${fields.name} is still in the template's square brackets; remove them`,
      );

    const qm: SourceQm = {
      status: resolution.status,
      outcome: resolution.outcome,
      resolutionStation: resolution.resolutionStation,
      format: "survex",
      cave,
      survey,
      name: fields.name,
      ...graded,
      date: date?.iso ?? null,
      nearestStation: nearest?.name ?? fields.nearest.text,
      stationKnown: nearest !== null,
      description: note.description,
      area: own?.area || linked?.part.area || note.part.area || (placement.parsed.parts[0]?.area ?? ""),
      completion: "",
      attributes: {},
      typed: {
        survey: (own ?? linked?.part)?.spelling || lastLevel(survey),
        date: date?.typed ?? "",
        nearestStation: fields.nearest.text,
        resolutionStation: resolution.status === "open" ? "" : fields.resolution.text,
      },
      file,
      line,
      excerpt: note.excerpt,
      problems,
    };
    if (note.receipts.length > 0) qm.receipts = note.receipts;
    if (note.corrections.length > 0) qm.corrections = note.corrections;
    const leg = fields.leg?.flatMap((typed) =>
      this.index.findDotted(levelsOf({ text: typed }, note).join("."), from).map(({ name }) => name),
    );
    return { qm, leg };
  }

  private add(qm: SourceQm, note: QmNote, listed: ReadonlyMap<string, Written[]>): void {
    const { fields } = note;
    const { file, problems } = qm;
    const report = reportInto(problems, file, note);
    for (const { 1: serial, index } of fields.leg ? fields.description.text.matchAll(FURTHER_QM) : []) {
      const name = `QM${serial}`;
      if (listed.has(keyOf({ ...qm, name }))) continue;
      const message = `${name} is not read, because a leg holds only one QM; give it a line of its own`;
      report("garbled-qm", { start: fields.description.start + index }, message);
    }
    const first = this.register(qm);
    if (first) {
      const where = first.file === file ? `line ${first.line}` : `${first.file}:${first.line}`;
      report(
        "repeated-qm",
        fields,
        `this survey already has a ${qm.name}, at ${where}; give this one the next free number`,
      );
    }
    this.qms.push(qm);
    this.problems.push(...problems);
  }

  /** Call once every QM is added: a TICK line may come before its QM, or stand in another file. */
  tick(note: TickNote, placement: Placement): void {
    const { file } = placement;
    const name = note.name.toUpperCase();
    const survey = this.surveyAround(note, placement);
    const cave = this.caves.caveOf(file, survey, placement.top) || this.caves.fallback(file, survey);
    const listed = note.part.legs === "none" ? this.inFile.get(`${file} ${name}`) : undefined;
    const [qm, second] = this.named.get(`${cave} ${survey} ${name}`) ?? listed ?? [];
    if (qm && !second) {
      qm.status = "completed";
      qm.completion = note.completion;
      qm.tickedAt = { file, line: note.line };
      return;
    }
    const message = qm
      ? `this TICK completes nothing, because several QMs are called ${note.name}; renumber them`
      : `this TICK completes nothing, because its survey has no ${note.name}; correct the number, or move it beside its QM`;
    this.problems.push(problem("unmatched-tick", { file, line: note.line, text: note.text }, message));
  }

  private surveyAround({ part, beside }: QmNote | TickNote, { prefix }: Placement): string {
    return joinNames(prefix, (part.legs === "none" && beside ? beside : part).path);
  }

  /** Gives the earlier QM of the same survey and name, if there is one. */
  private register(qm: SourceQm): SourceQm | undefined {
    const name = qm.name.toUpperCase();
    const key = keyOf(qm);
    const first = this.named.get(key)?.[0];
    appendTo(this.named, key, qm);
    appendTo(this.inFile, `${qm.file} ${name}`, qm);
    return first;
  }

  private station(
    role: "nearest" | "resolution",
    field: Field,
    note: QmNote,
    from: Viewpoint,
    report: Report,
  ): Station | null {
    const levels = levelsOf(field, note);
    const name = levels.join(".");
    const asCavernReads = this.index.find(name, from, name.length - (levels.at(-1) ?? "").length - 1);
    // Whatever the separator is, a QM line may part levels with dots, as write-back does.
    const [station, other] = asCavernReads.length > 0 ? asCavernReads : this.index.findDotted(name, from);
    if (station && !other) return station;
    if (station && other)
      report(
        "ambiguous-station",
        field,
        `${role} station ${field.text} could be ${station.name} or ${other.name}; write it in full`,
      );
    else
      report(
        `unknown-${role}-station`,
        field,
        `unknown ${role} station ${field.text}: ${this.index.advice(name, from)}`,
      );
    return null;
  }

  private resolution(note: QmNote, nearest: Station | null, from: Viewpoint, report: Report): Resolution {
    const { name, resolution: field, nearest: nearestField } = note.fields;
    if (isDash(field.text) || note.fields.takesLegStation) return OPEN;
    const repeated = field.text.toLowerCase() === nearestField.text.toLowerCase();
    // A station outside every *begin has no survey to be written with.
    const clear =
      isQualifiedStation(withDots(field.text, note.separators)) || (repeated && nearest?.survey.name === "");
    const measurement =
      !repeated &&
      isMeasurement(field.text, note.description) &&
      this.index.find(levelsOf(field, note).join("."), from).length === 0;
    if (!clear || measurement) {
      const fault = field.text === "" ? "it has no resolution" : `"${field.text}" is not a resolution`;
      report(
        "unclear-resolution",
        field,
        `${name} stays open: ${fault}; write - if it is open, or the survey.station that pushed it`,
      );
      return OPEN;
    }
    const station = repeated ? nearest : this.station("resolution", field, note, from, report);
    const deadEnd = repeated || (station !== null && station.name === nearest?.name);
    return {
      status: "completed",
      outcome: deadEnd ? "dead-end" : "pushed",
      resolutionStation: station?.name ?? field.text,
    };
  }
}
