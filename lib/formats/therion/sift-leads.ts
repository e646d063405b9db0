import { appendTo } from "../../base/append-to";
import type { Problem } from "../../base/problems/problem";
import { fold } from "../../base/text/fold";
import { joinNames, lastLevel } from "../../model/survey/names";
import { onlyInCopy } from "../files/copies/messages";
import { type Continuation, continuationsOf, surveyOf } from "./continuations";
import type { EarlierProjects, Home } from "./earlier-projects";
import { stationIn } from "./names";
import type { Line, Note } from "./parsed";
import type { Project } from "./project";
import type { Repeat } from "./repeats";
import { plainText } from "./text";

function lineKey({ file, line }: Line): string {
  return `${file}:${line}`;
}

function wordsOf({ comment }: Continuation): string {
  return fold(plainText(comment));
}

/** What shows a lead to be one of another project, whatever the surveys around it are called there. */
function marksOf(lead: Continuation, project: Project): string[] {
  const { drawn, scope, station } = lead;
  if (drawn)
    return [
      `drawn ${lastLevel(scope)} ${drawn.scrap.name} ${drawn.point.x} ${drawn.point.y} ${lead.comment}`,
    ];
  const fix = station && project.fixes.get(station.full);
  if (!fix) return [];
  const mark = `${station.name} ${fix.place} ${wordsOf(lead)}`;
  if (fix.onEarth) return [`fixed ${mark}`];
  // Without a coordinate system, every cave may start at 0 0.
  return project.loneFixes.has(station.full) ? [`local ${lastLevel(station.survey)} ${mark}`] : [];
}

/** The same words at the same station of `survey`, in the same view. */
function viewKey(lead: Continuation, survey: string): string {
  return ["view", survey, lead.station?.name, lead.drawn?.scrap.projection, wordsOf(lead)].join("\n");
}

/** What a lead may still share with its original in an old or translated copy of `survey`. */
function likenessesOf(lead: Continuation, survey: string): string[] {
  const { drawn, station } = lead;
  const said = `says ${survey} ${station?.name} ${wordsOf(lead)}`;
  return drawn ? [said, `spot ${survey} ${drawn.point.x} ${drawn.point.y}`] : [said];
}

/**
 * Sifts the leads of each further project. One that an earlier project lists is left out, as is one in the copy of a
 * survey. One that names the station of an earlier project is moved there.
 */
export class LeadSifter {
  /** The files of the leads that are listed, by each of their keys. */
  private readonly listed = new Map<string, string[]>();
  private readonly listedLines = new Set<string>();
  /** By line, since a file may be reached by several projects that are left out. */
  private readonly repeated = new Map<string, Repeat>();
  private readonly lost = new Map<string, Problem>();

  constructor(private readonly earlier: EarlierProjects) {}

  get repeats(): Repeat[] {
    return [...this.repeated.values()];
  }

  get onlyInCopies(): Problem[] {
    return [...this.lost].flatMap(([key, lost]) => (this.repeated.has(key) ? [] : lost));
  }

  noteListed(project: Project): void {
    for (const lead of continuationsOf(project, false)) this.list(lead, surveyOf(lead), project);
  }

  /** `originals` are those of the project's surveys that are copies. */
  sift(project: Project, originals: ReadonlyMap<string, Home>): void {
    const withLegs = [...project.surveys.values()].filter(({ sample }) => sample.length > 0);
    const [wholeOriginal] = withLegs.every(({ name }) => originals.has(name)) ? originals.values() : [];
    const matched = new Map<string, number>();
    const moving: [Continuation, Home][] = [];
    const gone = new Set<Note>();
    const leave = ({ notes }: Continuation): void => notes.forEach((note) => gone.add(note));
    for (const lead of continuationsOf(project, false)) {
      const [note] = lead.notes;
      const key = lineKey(note);
      const wasMovedBefore = this.listedLines.has(key);
      if (wasMovedBefore) {
        leave(lead);
        continue;
      }
      const home = lead.known ? undefined : this.homeOf(lead, project);
      const isLooseInCopy = lead.drawn && !lead.known && !home;
      const original = originals.get(surveyOf(lead)) ?? (isLooseInCopy ? wholeOriginal : undefined);
      const listedFrom =
        this.fileWith(marksOf(lead, project)) ??
        (home ? this.takeTwin(viewKey(lead, home.survey.name), matched) : undefined) ??
        (original ? this.fileWith(likenessesOf(lead, original.survey.name)) : undefined);

      if (listedFrom !== undefined) this.repeated.set(key, { at: note, listedFrom });
      else if (home) moving.push([lead, home]);
      else if (original) this.lost.set(key, this.lostLead(lead, original));
      if (listedFrom !== undefined || home || original) leave(lead);
      else this.forget(key);
    }
    for (const [lead, home] of moving) this.move(lead, project, home);
    project.points = project.points.filter(({ note }) => !gone.has(note));
    project.notes = project.notes.filter(({ note }) => !gone.has(note));
  }

  private list(lead: Continuation, survey: string, project: Project): void {
    const [note] = lead.notes;
    for (const key of [...marksOf(lead, project), viewKey(lead, survey), ...likenessesOf(lead, survey)])
      appendTo(this.listed, key, note.file);
    this.listedLines.add(lineKey(note));
    this.forget(lineKey(note));
  }

  private forget(key: string): void {
    this.repeated.delete(key);
    this.lost.delete(key);
  }

  private fileWith(keys: string[]): string | undefined {
    return keys.flatMap((key) => this.listed.get(key)?.[0] ?? [])[0];
  }

  /** Each listed lead stands for only one of a project's, so a second mark at its station is another lead. */
  private takeTwin(key: string, matched: Map<string, number>): string | undefined {
    const taken = matched.get(key) ?? 0;
    matched.set(key, taken + 1);
    return this.listed.get(key)?.[taken];
  }

  /** The earlier survey that a lead means, where its own project does not have its station. */
  private homeOf({ station, scope, drawn }: Continuation, project: Project): Home | undefined {
    const name = station?.survey ?? scope;
    const hasStation = ({ survey }: Home): boolean => !!station && survey.stations.has(station.name);
    const borrowed = this.earlier.borrowedAs(project, name);
    const ownStations = project.surveys.get(name)?.stations.size ?? 0;
    const found = borrowed.find(hasStation) ?? (ownStations === 0 ? borrowed[0] : undefined);
    if (found || !drawn || project.surveys.has(name)) return found;
    const namesakes = this.earlier.endingIn(stationIn("", drawn.point.station).survey).filter(hasStation);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  private move(lead: Continuation, from: Project, { project, survey: { name: scope } }: Home): void {
    const name = lead.station?.name;
    const station = name === undefined ? null : { survey: scope, name, full: joinNames(scope, name) };
    if (lead.drawn) project.points.push({ note: lead.drawn.point, scrap: lead.drawn.scrap, scope, station });
    else if (station)
      for (const placed of from.notes)
        if (placed.station.full === lead.station?.full) project.notes.push({ ...placed, scope, station });
    const [{ file, line }] = lead.notes;
    const ownProblem = from.problems.findIndex((problem) => problem.file === file && problem.line === line);
    if (ownProblem >= 0) project.problems.push(...from.problems.splice(ownProblem, 1));
    this.list(lead, scope, from);
  }

  private lostLead({ notes: [note], drawn, station, comment }: Continuation, { survey }: Home): Problem {
    const name = drawn ? "the continuation point" : `the continuation at station ${station?.name}`;
    const original = `survey ${lastLevel(survey.name)} of ${survey.file}`;
    return onlyInCopy(
      note.file,
      { name, description: plainText(comment), line: note.line, text: note.text },
      original,
    );
  }
}
