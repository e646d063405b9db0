import { detach } from "../../base/text/lines";
import { phrase } from "../../base/words/phrase";
import { headingOf, stepAlong, type Xy } from "../../model/geometry/picture";
import { ringsOf } from "../drawing/outline";
import { overlapOf } from "../drawing/overlap";
import { emptySketch, lengthOf, type Sketch } from "../drawing/sketch";
import { AREAS, POINTING, SYMBOLS, WORDS } from "./drawn-kinds";
import { DrawnLine, isCoordinate, isOff } from "./drawn-line";
import { parseScale } from "./drawn-scale";
import { option } from "./parsing";
import { type Command, Scanner } from "./scanner";
import { orientationOf } from "./scrap";
import { plainText, translationsOf } from "./text";

const LONGEST_LABEL = 80;
const MOST_AREAS = 200;
const MOST_POINTS_IN_BORDER = 5000;
/** Lines that need more than this share of their length to join up cross each other, and the area between them is not worked out. */
const MOST_BRIDGED = 0.25;
const END_OF_COMMENT = /endcomment(?!\S)/y;

/** All that a scrap draws but its stations. */
export class DrawnScrap {
  readonly sketch: Sketch = emptySketch();
  /** Metres to a unit, if its `-scale` says. */
  readonly scale: number | null;
  private readonly flip: string;
  private readonly lines: DrawnLine[] = [];
  private readonly areas: { type: string; borders: string[] }[] = [];
  private line?: DrawnLine;
  private borders?: string[];

  /** Reads on from a `scrap` command to the scrap's end. What it cannot understand is left out. */
  constructor(begin: Command, scanner: Scanner) {
    this.scale = parseScale(option(begin, "-scale") ?? "");
    this.flip = option(begin, "-flip") ?? "none";
    for (let command; (command = scanner.next());) {
      const word = command.tokens[0]?.text ?? "";
      if (word === "endscrap" || word === "scrap") break;
      if (word === "comment") scanner.next(END_OF_COMMENT);
      else this.add(command, word);
    }
    this.addLines();
    this.addAreas();
  }

  /** A point as it is typed, after any `-flip`. */
  readonly onSheet = (x: number, y: number): Xy => [
    this.flip === "horizontal" ? -x : x,
    this.flip === "vertical" ? -y : y,
  ];

  headingOnSheet(orientation: number): number {
    return headingOf(this.onSheet(...stepAlong(orientation)));
  }

  private add(command: Command, word: string): void {
    if (/^(?:point|(?:end)?(?:line|area))$/.test(word)) this.line = this.borders = undefined;
    if (word === "point") this.point(command);
    else if (word === "line") this.lines.push((this.line = new DrawnLine(command, this.onSheet)));
    else if (word === "area" && !isOff(option(command, "-visibility")))
      this.areas.push({ type: command.tokens[1]?.text ?? "", borders: (this.borders = []) });
    else if (this.line) this.line.add(command);
    else this.borders?.push(word);
  }

  private point(command: Command): void {
    const [, x, y, typed = ""] = command.tokens.map(({ text }) => text);
    const [type = ""] = typed.split(":");
    const at = this.onSheet(Number(x), Number(y));
    if (!at.every(isCoordinate) || isOff(option(command, "-visibility"))) return;
    const kind = SYMBOLS.get(type);
    if (kind && POINTING.has(kind))
      this.sketch.symbols.push({ kind, at, heading: this.headingOnSheet(orientationOf(command) ?? 0) });
    else if (kind) this.sketch.symbols.push({ kind, at });
    const word = WORDS.get(type);
    if (word) this.sketch.labels.push({ at, phrase: phrase(word) });
    else if (type === "label" || type === "remark") this.label(at, option(command, "-text"));
    else if (type === "height") this.label(at, option(command, "-value"));
  }

  private label(at: Xy | undefined, typed = ""): void {
    const kept = (whole: string): string => detach(whole.slice(0, LONGEST_LABEL));
    const text = kept(plainText(typed));
    const translations = translationsOf(typed, kept);
    if (at && text !== "") this.sketch.labels.push({ at, text, ...(translations && { translations }) });
  }

  private addLines(): void {
    const isMirrored = this.flip === "horizontal" || this.flip === "vertical";
    this.sketch.lines = this.lines.flatMap((line) => line.visible(isMirrored));
    for (const { type, points, options } of this.lines)
      if (type === "label") this.label(points[Math.floor(points.length / 2)], options.get("text"));
  }

  private addAreas(): void {
    const outline = this.lines.filter(({ isOutline }) => isOutline).map(({ points }) => points);
    const passage = ringsOf(outline.filter(({ length }) => length > 1)).map(({ points }) => points);
    this.sketch.areas.push({ kind: "passage", rings: passage });
    const byId = new Map(this.lines.map((line) => [line.options.get("id"), line.points]));
    for (const { type, borders } of this.areas.slice(0, MOST_AREAS)) {
      const kind = AREAS.get(type);
      if (!kind) continue;
      const lines = borders.map((id) => byId.get(id) ?? []).filter(({ length }) => length > 1);
      if (lines.reduce((sum, { length }) => sum + length, 0) > MOST_POINTS_IN_BORDER) continue;
      const rings = ringsOf(lines)
        .filter(({ points, bridged }) => bridged <= MOST_BRIDGED * lengthOf(points))
        .map(({ points }) => points);
      // Therion cuts an area off at the walls, so people draw its border well outside them.
      this.sketch.areas.push({ kind, rings: overlapOf(rings, passage) });
    }
  }
}

/** A way to read each scrap of a text, by the line that it begins on. */
export function scrapReaders(text: string): Map<number, () => DrawnScrap> {
  const scanner = new Scanner(text);
  const readers = new Map<number, () => DrawnScrap>();
  for (let command; (command = scanner.next(/scrap(?!\S)/y));) {
    const [begin, rest] = [command, scanner.fork()];
    readers.set(begin.firstLine, () => new DrawnScrap(begin, rest.fork()));
  }
  return readers;
}
