import { appendTo } from "../../base/append-to";
import type { Stretch, SurveyPassage } from "../../model/geometry/survey-passage";
import type { Network } from "./network";

/** A stretch, a point at which stretches meet or one meets the surface, or the surface itself. */
interface Place {
  stretch?: Stretch;
  neighbours: Place[];
  /** When the walk from the surface came to it; -1 if it never did. */
  reached: number;
  /** The earliest `reached` next to it or to anything that the walk found from it. */
  wayBack: number;
  /** The parts of the walk that lie behind it and have no other way out. */
  behind: { start: number; end: number }[];
}

function newPlace(stretch?: Stretch): Place {
  return { stretch, neighbours: [], reached: -1, wayBack: -1, behind: [] };
}

function join(a: Place, b: Place): void {
  a.neighbours.push(b);
  b.neighbours.push(a);
}

/** For each leg, the place of its stretch. */
function placesOfLegs({ surveys, ends, endsAt, lengths, duplicates }: Network): Place[] {
  const places = new Array<Place>(surveys.length);
  surveys.forEach((survey, first) => {
    if (places[first]) return;
    const stretch = { survey, length: 0 };
    const place = (places[first] = newPlace(stretch));
    const legs = [first];
    for (const leg of legs) {
      if (!duplicates.has(leg)) stretch.length += lengths[leg]!;
      for (const point of [ends[leg * 2]!, ends[leg * 2 + 1]!])
        for (const end of endsAt.of(point)) {
          const next = end >> 1;
          if (places[next] || surveys[next] !== survey) continue;
          places[next] = place;
          legs.push(next);
        }
    }
  });
  return places;
}

/** Joins the stretches where they meet, and gives the surface. */
function connect({ size, endsAt, entrances }: Network, ofLegs: Place[]): Place {
  const surface = newPlace();
  const open = new Set(entrances);
  for (let point = 0; point < size; point++) {
    const ends = endsAt.of(point);
    const isMeeting = ends.some((end) => ofLegs[end >> 1] !== ofLegs[ends[0]! >> 1]);
    if (!isMeeting && !open.has(point)) continue;
    const meeting = newPlace();
    for (const end of ends) join(meeting, ofLegs[end >> 1]!);
    if (open.has(point)) join(meeting, surface);
  }
  return surface;
}

/** Tarjan's depth-first search for cut vertices, without recursion, since a cave may be thousands of surveys long. */
function walkFrom(surface: Place): Place[] {
  const walk: Place[] = [];
  const path: { place: Place; tried: number }[] = [];
  const enter = (place: Place): void => {
    place.reached = place.wayBack = walk.push(place) - 1;
    path.push({ place, tried: 0 });
  };
  enter(surface);
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const { place } = step;
    const next = place.neighbours[step.tried++];
    if (next) {
      if (next.reached < 0) enter(next);
      else place.wayBack = Math.min(place.wayBack, next.reached);
      continue;
    }
    path.pop();
    const before = path.at(-1)?.place;
    if (!before) break;
    before.wayBack = Math.min(before.wayBack, place.wayBack);
    if (place.wayBack >= before.reached) before.behind.push({ start: place.reached, end: walk.length });
  }
  return walk;
}

/** How long each survey of a network is, and what can be reached only through it. */
export class Stretches {
  private readonly ofSurveys = new Map<string, Place[]>();
  private readonly walk: Place[];

  constructor(network: Network) {
    const ofLegs = placesOfLegs(network);
    for (const place of new Set(ofLegs)) appendTo(this.ofSurveys, place.stretch!.survey, place);
    this.walk = walkFrom(connect(network, ofLegs));
  }

  of(survey: string): SurveyPassage | null {
    const places = this.ofSurveys.get(survey);
    if (!places) return null;
    const own = places.map(({ stretch }) => stretch!);
    if (places.every(({ reached }) => reached < 0)) return { own, beyond: null };

    const beyond: Stretch[] = [];
    // One stretch of a survey may lie behind another, and what is behind both counts once.
    let at = 0;
    for (const { start, end } of places.flatMap(({ behind }) => behind).sort((a, b) => a.start - b.start))
      for (at = Math.max(at, start); at < end; at++) {
        const { stretch } = this.walk[at]!;
        if (stretch && stretch.survey !== survey) beyond.push(stretch);
      }
    return { own, beyond };
  }
}
