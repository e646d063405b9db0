import { posix } from "node:path";
import { appendTo } from "../../base/append-to";
import { isNoCave } from "../../formats/files/file-names";
import type { CaveClue } from "../../formats/interface/cave-clue";
import type { ProjectTies, Ties } from "../../formats/interface/ties";
import { surveyOfStation } from "../../model/survey/names";
import { DisjointSets } from "../../base/disjoint-sets";
import { foldersOf } from "./folders";
import { isSurfaceFolder } from "./words";

/** A survey that has passage underground. */
export interface Passage {
  clue: CaveClue;
  folders: string[];
  /** Whether it has an entrance or a fixed point, or is tied to the surface. */
  hasEntrance: boolean;
  /** The same for all that are joined underground. */
  network: unknown;
}

/** What one top-level file reads. Nothing outside it bears on its passages. */
export interface Project {
  top: string;
  /** Its surveys, by full name. */
  clues: Map<string, CaveClue>;
  passages: Passage[];
}

/** `all.svx` and `all.th` are one project, kept in two formats. */
export function projectKey(top: string): string {
  return top.slice(0, top.length - posix.extname(top).length);
}

function passagesOf(clues: Map<string, CaveClue>, ties: ProjectTies[]): Passage[] {
  const passages = new Map<string, Passage>();
  for (const clue of clues.values()) {
    if (!clue.underground || isNoCave(clue.file)) continue;
    const folders = foldersOf(clue.file);
    if (!folders.some(isSurfaceFolder))
      passages.set(clue.survey, { clue, folders, hasEntrance: clue.anchored, network: clue });
  }

  const surveyOf = (station: string): string => {
    let survey = surveyOfStation(station);
    while (survey !== "" && !clues.has(survey)) survey = surveyOfStation(survey);
    return survey;
  };
  const onSurface = new Set(ties.flatMap(({ surfaceStations }) => surfaceStations));
  const isOutside = (station: string): boolean => {
    const survey = surveyOf(station);
    return onSurface.has(station) || (!passages.has(survey) && clues.get(survey)?.anchored === true);
  };

  // A station of a survey with no passage joins only what meets at that very station.
  const networks = new DisjointSets<Passage | string>();
  for (const stations of ties.flatMap(({ joins }) => joins)) {
    const inside = stations.filter((station) => !isOutside(station));
    networks.join(inside.map((station) => passages.get(surveyOf(station)) ?? station));
    if (inside.length === stations.length) continue;
    for (const passage of stations.flatMap((station) => passages.get(surveyOf(station)) ?? []))
      passage.hasEntrance = true;
  }
  for (const passage of passages.values()) passage.network = networks.find(passage);
  return [...passages.values()];
}

function mergedByName(clues: CaveClue[]): Map<string, CaveClue> {
  const merged = new Map<string, CaveClue>();
  for (const clue of clues) {
    const first = merged.get(clue.survey) ?? clue;
    merged.set(clue.survey, {
      ...first,
      title: first.title || clue.title,
      underground: first.underground || clue.underground,
      anchored: first.anchored || clue.anchored,
      marksEntrance: first.marksEntrance || clue.marksEntrance,
    });
  }
  return merged;
}

/** The projects that have passage, the fullest first. */
export function projectsOf(clues: CaveClue[], formats: Ties[]): Project[] {
  const cluesByProject = new Map<string, CaveClue[]>();
  for (const clue of clues)
    if (clue.declared || clue.anchored || clue.survey === "")
      appendTo(cluesByProject, projectKey(clue.top), clue);
  if (cluesByProject.size === 0) return [];

  const tiesByProject = new Map<string, ProjectTies[]>();
  for (const format of formats)
    for (const ties of format.byProject()) appendTo(tiesByProject, projectKey(ties.top), ties);

  const projects = Array.from(cluesByProject, ([key, own]): Project => {
    const merged = mergedByName(own);
    return { top: own[0]!.top, clues: merged, passages: passagesOf(merged, tiesByProject.get(key) ?? []) };
  }).filter(({ passages }) => passages.length > 0);
  // A project that only loads a program's results repeats the projects that they were made from.
  const original = projects.filter(({ passages }) => passages.some(({ clue }) => !clue.processed));
  return (original.length > 0 ? original : projects).sort((a, b) => b.passages.length - a.passages.length);
}
