import type { CaveClue } from "../interface/cave-clue";
import type { ProjectTies, Ties } from "../interface/ties";
import { stationIn } from "./names";
import type { Project, TherionSurvey } from "./project";
import { plainText, translationsOf } from "./text";
import type { Top } from "./tops";

export function cluesOf({ project, copies }: Top): Map<TherionSurvey, CaveClue> {
  const flagged = (flag: string): string[] =>
    project.notes.flatMap(({ note, station }) => (note.flags.has(flag) ? station.survey : []));
  const entered = new Set([...project.entrances.map(({ survey }) => survey), ...flagged("entrance")]);
  const anchored = new Set(project.anchors.map(({ survey }) => survey));
  const withLeads = new Set(flagged("continuation"));
  // Where the centreline is an import that is not there, the drawings are all that shows of the cave.
  const drawnOnly = new Set(
    project.points.flatMap(({ station, scope }) => (station && project.find(station) ? [] : scope)),
  );
  const hasLeads = withLeads.size > 0 || project.points.length > 0;
  const clues = new Map<TherionSurvey, CaveClue>();
  for (const survey of project.surveys.values()) {
    const { name } = survey;
    if (copies.has(name)) continue;
    const isUnsurveyedHole = anchored.has(name) && withLeads.has(name);
    clues.set(survey, {
      survey: name,
      file: survey.file,
      top: project.top.file,
      title: plainText(survey.title),
      translations: translationsOf(survey.title),
      caveName: "",
      declared: true,
      underground: survey.underground || drawnOnly.has(name) || isUnsurveyedHole,
      anchored: anchored.has(name),
      marksEntrance: entered.has(name),
      processed: survey.imported === true && !hasLeads,
    });
  }
  return clues;
}

function projectTies({ top, equates, centrelines, anchors, surveys }: Project): ProjectTies {
  const inFull = (scope: string, typed: string[]): string[] =>
    typed.map((name) => stationIn(scope, name).full);
  const legs = centrelines.flatMap(({ note, scope }) => note.joins.map((ends) => inFull(scope, ends)));
  const onSurfaceLegs = centrelines.flatMap(({ note, scope }) => inFull(scope, note.surfaceStations));
  // A list of entrances joins none of its caves, even where a lead at one of them makes the list count as passage.
  const listedEntrances = anchors.filter(({ survey }) => surveys.get(survey)?.underground === false);
  return {
    top: top.file,
    joins: [...equates, ...legs],
    surfaceStations: [...onSurfaceLegs, ...listedEntrances.map(({ full }) => full)],
  };
}

export function tiesOf(tops: Top[]): Ties {
  const projects = tops.map(({ project }) => project);
  return {
    equates: projects.flatMap(({ equates }) => equates),
    legs: [],
    byProject: () => projects.map(projectTies),
  };
}
