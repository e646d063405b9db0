import { phrase } from "../../base/words/phrase";
import type { Position } from "../../model/geometry/geometry";
import {
  type LineKind,
  type Picture,
  type PictureArea,
  type PictureLabel,
  type PictureLine,
  type PictureText,
  stepAlong,
  type Xy,
} from "../../model/geometry/picture";
import { lastLevels } from "../../model/qm/wording";
import { lastLevel, surveyOfStation } from "../../model/survey/names";
import { chooseView, type CloseUpView, type Reaches, toDecimetre } from "./close-up-view";
import type { Network } from "./network";
import { type Measured, outlineOfLeg, outlineOfStation } from "./outline";
import { type Pitch, pitchesAmong } from "./pitches";
import { joinedLines } from "./plan";
import { Search } from "./search";
import { Walls } from "./walls";

const USUAL: Reaches = { least: 10, most: 25 };
/** To judge a survey that leaves from a lead, one must see where it goes. */
const WITH_HIGHLIGHT: Reaches = { least: 15, most: 30 };
/** The lead's own passage is what lies within this many reaches of it, along the survey. */
const OWN_PASSAGE = 2.5;
/** In reaches in front of the lead or behind it: its own passage fades beyond the first, and all is left out beyond the second. */
const LEVELS = { fading: 0.8, last: 1.2 };
/** The ring that marks a pitch on a plan has this radius, in reaches. */
const PIT_RADIUS = 0.11;
const PIT_HEADINGS = [360, 315, 270, 225, 180, 135, 90, 45, 0];
const MOST_NAMES = 24;

type LegKind = Extract<LineKind, "leg" | "faint-leg" | "highlighted-leg">;

/** One close-up while it is drawn. */
interface Scene {
  network: Network;
  view: CloseUpView;
  station: string;
  point: number;
  /** The points around the lead, the nearest first, with their distances along the passage. */
  along: Map<number, number>;
  /** Those in sight. */
  legs: Record<LegKind, number[]>;
}

function isInside({ centre, reach }: CloseUpView, [x, y]: Xy): boolean {
  return Math.abs(x - centre[0]) < reach && Math.abs(y - centre[1]) < reach;
}

function mayCross({ centre, reach }: CloseUpView, a: Xy, b: Xy): boolean {
  return ([0, 1] as const).every(
    (axis) =>
      Math.min(a[axis], b[axis]) < centre[axis] + reach && Math.max(a[axis], b[axis]) > centre[axis] - reach,
  );
}

function legsInSight(
  { network, view, point, along }: Omit<Scene, "legs">,
  highlight?: string,
): Scene["legs"] {
  const legs: Scene["legs"] = { leg: [], "faint-leg": [], "highlighted-leg": [] };
  const isOwn = (end: number): boolean =>
    (along.get(end) ?? Infinity) <= OWN_PASSAGE * view.reach &&
    view.offPlane(network.position(end)) <= LEVELS.fading * view.reach;
  // The centre is up to half a reach from the lead.
  for (const leg of network.legsAround(network.position(point), 1.5 * view.reach).sort((a, b) => a - b)) {
    const [from, to] = network.endsOf(leg);
    if (!mayCross(view, view.place(from), view.place(to))) continue;
    const isNearLevel = Math.min(view.offPlane(from), view.offPlane(to)) <= LEVELS.last * view.reach;
    if (network.surveys[leg] === highlight) legs["highlighted-leg"].push(leg);
    else if (pointsOf(network, leg).some(isOwn)) legs.leg.push(leg);
    else if (isNearLevel) legs["faint-leg"].push(leg);
  }
  return legs;
}

function pointsOf({ ends }: Network, leg: number): [number, number] {
  return [ends[leg * 2]!, ends[leg * 2 + 1]!];
}

function boldLegs({ legs }: Scene): number[] {
  return [...legs.leg, ...legs["highlighted-leg"]];
}

function boldPoints(scene: Scene): Set<number> {
  return new Set(boldLegs(scene).flatMap((leg) => pointsOf(scene.network, leg)));
}

function legLines({ network, view, legs }: Scene): PictureLine[] {
  return (Object.keys(legs) as LegKind[]).flatMap((kind) =>
    joinedLines(network, legs[kind]).map((line) => ({ kind, points: line.map(view.place) })),
  );
}

function widths(scene: Scene, walls: Walls): PictureArea[] {
  const { network, view } = scene;
  const measured = (point: number, ends: Position[]): Measured => ({
    at: view.place(network.position(point)),
    walls: ends.map(view.place),
  });
  const ofLegs = boldLegs(scene).map((leg) => {
    const [from, to] = pointsOf(network, leg);
    return outlineOfLeg(measured(from, walls.at(from)), measured(to, walls.at(to)));
  });
  const ofStations = Array.from(boldPoints(scene), (point) =>
    outlineOfStation(measured(point, walls.splayEndsAt(point))),
  );
  return [...ofLegs, ...ofStations]
    .filter((ring) => ring.length >= 3)
    .map((ring) => ({ kind: "width", rings: [ring] }));
}

/** On a plan a pitch is a ring at the end that one comes to from the lead, and says which way it goes from there. */
function pitchMark(
  { network, view, along }: Scene,
  { top, bottom, height }: Pitch,
): { line: PictureLine; label: PictureLabel } {
  const goesDown = (along.get(top) ?? Infinity) <= (along.get(bottom) ?? Infinity);
  const [x, y] = view.place(network.position(goesDown ? top : bottom));
  const drop = phrase(goesDown ? "picture.down" : "picture.up", { height: Math.round(height) });
  const radius = PIT_RADIUS * view.reach;
  const label: PictureLabel = { at: [x, toDecimetre(y - 1.6 * radius)], phrase: drop };
  const points = PIT_HEADINGS.map(stepAlong).map(([right, up]): Xy => [
    toDecimetre(x + right * radius),
    toDecimetre(y + up * radius),
  ]);
  return { line: { kind: goesDown ? "pit" : "ceiling", points }, label };
}

/** The nearest first. The first of each other survey says which survey that is. */
function stationNames(scene: Scene): PictureText[] {
  const { network, view, along, station, point } = scene;
  const home = surveyOfStation(station);
  const named = new Set([home]);
  const bold = boldPoints(scene);
  return [...along.keys()]
    .filter((each) => each !== point && bold.has(each))
    .map((each) => ({ at: view.place(network.position(each)), name: network.stationAt(each, home) }))
    .filter(({ at, name }) => name !== "" && isInside(view, at))
    .slice(0, MOST_NAMES)
    .map(({ at, name }) => {
      const text = named.has(surveyOfStation(name)) ? lastLevel(name) : lastLevels(name, 2);
      named.add(surveyOfStation(name));
      return { at, text };
    });
}

/** Draws the centreline around a station. */
export class CloseUps {
  private readonly search: Search;
  private readonly walls: Walls;

  constructor(private readonly network: Network) {
    this.search = new Search(network);
    this.walls = new Walls(network);
  }

  /** `point` is that of `station`. */
  of(point: number, station: string, highlight?: string): Picture {
    const { network, walls } = this;
    const reaches = highlight === undefined ? USUAL : WITH_HIGHLIGHT;
    const anchor = walls.anchorOf(point);
    const along = this.search.from([anchor]).within(OWN_PASSAGE * reaches.most);
    const view = chooseView(network, network.position(point), along, reaches);
    const setting = { network, view, station, point, along };
    const scene = { ...setting, legs: legsInSight(setting, highlight) };
    const { centre, reach, looking } = view;
    const pitches = looking
      ? []
      : pitchesAmong(network, boldLegs(scene)).map((pitch) => pitchMark(scene, pitch));
    const splays = walls.splayEndsAt(anchor).map((end): PictureLine => ({
      kind: "splay",
      points: [network.position(anchor), end].map(view.place),
    }));
    const facing: PictureLabel[] = looking
      ? [{ at: [centre[0] + reach, centre[1] + reach], phrase: phrase(`picture.looking.${looking}`) }]
      : [];
    return {
      view: looking ? "elevation" : "plan",
      northUp: !looking,
      toScale: true,
      heading: null,
      centre,
      reach,
      areas: widths(scene, walls),
      lines: [...splays, ...legLines(scene), ...pitches.map(({ line }) => line)],
      symbols: network.entrances
        .filter((entrance) => along.has(entrance))
        .map((entrance) => ({ kind: "entrance", at: view.place(network.position(entrance)) })),
      labels: [
        { at: [0, 0], text: lastLevels(station, 2) },
        ...facing,
        ...pitches.map(({ label }) => label).filter(({ at }) => isInside(view, at)),
      ],
      stations: stationNames(scene),
    };
  }
}
