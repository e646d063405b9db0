import type { Picture } from "../../model/geometry/picture";
import type { SourceQm } from "../../model/qm/qm";
import { isWall, sizeOf } from "../drawing/sketch";
import type { RepositoryFiles } from "../files/files";
import type { Continuation } from "./continuations";
import { scrapReaders } from "./drawn-scrap";
import { declaredDecoding } from "./encoding";
import type { ParsedFile, Scrap } from "./parsed";
import type { Project } from "./project";
import { type IndexedScrap, ScrapIndex } from "./scrap-index";
import { type OpenSheet, pictureAt, type Spot } from "./scrap-picture";
import { type Sheet, sheetOf, viewOf } from "./scrap-sheet";
import { ScrapSurveys } from "./scrap-survey";

/** A scrap's points times the pictures that it is in. Past this, further leads go without it. */
const MOST_POINTS_PLACED = 2_000_000;

interface Kept {
  picture: Picture | null;
  /** The scraps that were looked at, and what each then rested on. */
  bases: Map<Scrap, unknown[]>;
}

/** A parsed scrap lasts until its file changes, and so may the pictures at its spots. */
const kept = new WeakMap<Scrap, Map<string, Kept>>();

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** Draws the leads of one project in one reading. A drawing is read only if some picture has to be made from it. */
class Painter {
  private readonly index: ScrapIndex;
  private readonly surveys: ScrapSurveys;
  private readonly readers = new Map<ParsedFile, ReturnType<typeof scrapReaders>>();
  private readonly sheets = new Map<IndexedScrap, { sheet: Sheet; usesLeft: number } | null>();
  private readonly bases = new Map<IndexedScrap, unknown[]>();

  constructor(
    private readonly files: RepositoryFiles,
    project: Project,
  ) {
    this.index = new ScrapIndex(project);
    this.surveys = new ScrapSurveys(files, project, this.index);
  }

  atPoint({ scrap, point }: NonNullable<Continuation["drawn"]>): Picture | null {
    const indexed = this.index.find(scrap);
    return indexed ? this.at(point, indexed) : null;
  }

  /** In a plan if there is one. A scrap with no walls says less than the centreline does. */
  atStation(station: string): Picture | null {
    const node = this.index.nodeOf(station);
    const rank = ({ scrap }: IndexedScrap): number => (viewOf(scrap.projection) === "plan" ? 0 : 1);
    for (const scrap of this.index.drawing(node).toSorted((a, b) => rank(a) - rank(b))) {
      const spot = scrap.stations.find((drawn) => drawn.node === node);
      const picture = spot && this.at(spot, scrap);
      if (picture?.lines.some(isWall)) return picture;
    }
    return null;
  }

  private at(spot: Spot, scrap: IndexedScrap): Picture | null {
    const ofScrap = kept.get(scrap.scrap) ?? new Map<string, Kept>();
    kept.set(scrap.scrap, ofScrap);
    const key = `${spot.x} ${spot.y} ${spot.orientation}`;
    const known = ofScrap.get(key);
    if (known && this.stillHolds(known)) return known.picture;
    const bases: Kept["bases"] = new Map();
    const open: OpenSheet = (each) => {
      bases.set(each.scrap, this.basisOf(each));
      return this.open(each);
    };
    try {
      const picture = pictureAt(spot, scrap, this.index, open);
      ofScrap.set(key, { picture, bases });
      return picture;
    } catch (error) {
      // A drawing too large for an array or the stack must not stop the ingest that lists its leads.
      if (error instanceof RangeError) return null;
      throw error;
    }
  }

  private stillHolds({ bases }: Kept): boolean {
    return [...bases].every(([scrap, before]) => {
      const indexed = this.index.find(scrap);
      const now = indexed && this.basisOf(indexed);
      return (
        now === before || (now?.length === before.length && now.every((each, at) => each === before[at]))
      );
    });
  }

  /** All that a scrap's part in a picture depends on, beside its own file. */
  private basisOf(scrap: IndexedScrap): unknown[] {
    return remembered(this.bases, scrap, () => [
      ...this.surveys.sourcesOf(scrap),
      ...scrap.stations.flatMap((station) => [
        station.node,
        ...this.index.neighboursAt(scrap, station).map((other) => other.scrap),
      ]),
    ]);
  }

  private open(scrap: IndexedScrap): Sheet | null {
    const opened = remembered(this.sheets, scrap, () => {
      const { parsed } = scrap;
      const read = remembered(this.readers, parsed, () =>
        scrapReaders(this.files.text(parsed.path, declaredDecoding)?.text ?? ""),
      ).get(scrap.scrap.line);
      const sheet = read && sheetOf(scrap, read(), this.surveys.of(scrap));
      return sheet ? { sheet, usesLeft: MOST_POINTS_PLACED / sizeOf(sheet.sketch) } : null;
    });
    if (!opened || opened.usesLeft < 1) return null;
    opened.usesLeft--;
    return opened.sheet;
  }
}

/** The drawing around each lead that is a point in a scrap, or whose station is drawn in one. */
export function drawnPictures(
  files: RepositoryFiles,
  projects: readonly Project[],
  leads: readonly SourceQm[],
  points: ReadonlyMap<SourceQm, Continuation["drawn"]>,
): Map<SourceQm, Picture> {
  const pictures = new Map<SourceQm, Picture>();
  for (const project of leads.length > 0 ? projects : []) {
    if (project.scraps.length === 0) continue;
    // The reading is over, so a file that has changed or gone since must add no problem to it.
    const painter = new Painter(files.apart(), project);
    for (const lead of leads) {
      if (pictures.has(lead)) continue;
      const point = points.get(lead);
      const picture = point ? painter.atPoint(point) : painter.atStation(lead.nearestStation);
      if (picture) pictures.set(lead, picture);
    }
  }
  return pictures;
}
