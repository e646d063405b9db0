import type { CaveClue } from "../interface/cave-clue";
import type { Ties } from "../interface/ties";
import type { TherionSurvey } from "./project";
import { plainText } from "./text";
import type { Top } from "./tops";

export function cluesOf({ project, copies }: Top): Map<TherionSurvey, CaveClue> {
  const anchored = new Set(project.anchors.map(({ survey }) => survey));
  // Where the centreline is an import that is not there, the drawings are all that shows of the cave.
  const drawnOnly = new Set(
    project.points.flatMap(({ station, scope }) => (station && project.find(station) ? [] : scope)),
  );
  const clues = new Map<TherionSurvey, CaveClue>();
  for (const survey of project.surveys.values()) {
    if (copies.has(survey.name)) continue;
    clues.set(survey, {
      survey: survey.name,
      file: survey.file,
      top: project.top.file,
      title: plainText(survey.title),
      caveName: "",
      declared: true,
      underground: survey.underground || drawnOnly.has(survey.name),
      anchored: anchored.has(survey.name),
    });
  }
  return clues;
}

export function tiesOf(tops: Top[]): Ties {
  return { equates: tops.flatMap(({ project }) => project.equates), legs: [] };
}
