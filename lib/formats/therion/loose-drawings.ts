import { posix } from "node:path";
import { gatherKind, shortNames } from "../../base/problems/gather";
import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import { isDrawing } from "./file-names";
import { isLegendPoint } from "./legend";
import type { Loader } from "./load";
import type { PointNote, Scrap } from "./parsed";
import type { Repeat } from "./repeats";
import type { Top } from "./tops";

function spotOf({ name }: Scrap, { x, y, station }: PointNote): string {
  return `${name} ${x} ${y} ${station.split("@")[0]}`;
}

function notInput(first: PointNote, count: number): Problem {
  const name = posix.basename(first.file);
  const target = /\s/.test(name) ? `"${name}"` : name;
  const message = `no survey inputs this drawing, so ${counted(count, "lead")} in it ${count === 1 ? "is" : "are"} not listed; put the line input ${target} in the survey that it shows, or ignore it in qmtrack.json`;
  return problem("not-included", first, message);
}

/** Reports the open leads of the drawings among `unreached`. TopoDroid writes a survey's `input` lines as comments. */
export function looseDrawings(
  loader: Loader,
  unreached: string[],
  tops: Top[],
): { problems: Problem[]; repeats: Repeat[] } {
  const drawings = unreached.filter((path) => isDrawing(path) && loader.mayDrawLead(path));
  const points = drawings.length > 0 ? tops.flatMap(({ project }) => project.points) : [];
  const listed = new Map(points.map(({ scrap, note }) => [spotOf(scrap, note), note.file]));
  const problems: Problem[] = [];
  const repeats: Repeat[] = [];
  for (const path of drawings) {
    const unlisted: PointNote[] = [];
    for (const scrap of loader.load(path)?.items.filter((item) => item.kind === "scrap") ?? [])
      for (const point of scrap.points) {
        const listedFrom = listed.get(spotOf(scrap, point));
        if (listedFrom !== undefined) repeats.push({ at: point, listedFrom });
        else if (!point.completed && !isLegendPoint(scrap, point)) unlisted.push(point);
      }
    if (unlisted[0]) problems.push(notInput(unlisted[0], unlisted.length));
  }
  const describe = (all: Problem[]): string =>
    `no survey inputs these ${all.length} drawings, so their leads are not listed: ${shortNames(all)}; input each in the survey that it shows, or ignore it in qmtrack.json`;
  return { problems: gatherKind(problems, describe), repeats };
}
