import type { PictureLine, Xy } from "../../model/geometry/picture";
import { lineKindOf } from "./drawn-kinds";
import { option } from "./parsing";
import type { Command } from "./scanner";

const STEPS_IN_CURVE = 6;
/** These may be given after `line`, or on a line of their own before `endline`. */
const OPTIONS = ["subtype", "close", "reverse", "outline", "visibility", "id", "text"];

/** Sums of larger numbers than any sheet has would overflow. */
export function isCoordinate(value: number): boolean {
  return Math.abs(value) < 1e12;
}

export function isOff(value: string | undefined): boolean {
  return value === "off" || value === "false" || value === "0";
}

function isOn(value: string | undefined): boolean {
  return value === "on" || value === "true" || value === "1";
}

/** A Bézier curve, without the point that it starts from. */
function curve(from: Xy, first: Xy, second: Xy, to: Xy): Xy[] {
  return Array.from({ length: STEPS_IN_CURVE }, (_, step) => {
    const t = (step + 1) / STEPS_IN_CURVE;
    const u = 1 - t;
    const along = (axis: 0 | 1): number =>
      u * u * u * from[axis] + 3 * u * t * (u * first[axis] + t * second[axis]) + t * t * t * to[axis];
    return [along(0), along(1)];
  });
}

/** Reads the commands between `line` and `endline`. */
export class DrawnLine {
  readonly type: string;
  readonly options = new Map<string, string>();
  private readonly drawn: Xy[] = [];
  /** A subtype holds from the point that it follows. */
  private readonly stretches: { subtype: string; from: number }[];

  constructor(
    command: Command,
    private readonly onSheet: (x: number, y: number) => Xy,
  ) {
    const [type = "", subtype = ""] = (command.tokens[1]?.text ?? "").split(":");
    for (const name of OPTIONS) {
      const value = option(command, `-${name}`);
      if (value !== undefined) this.options.set(name, value);
    }
    this.type = type;
    this.stretches = [{ subtype: this.options.get("subtype") ?? subtype, from: 0 }];
  }

  add({ tokens }: Command): void {
    const [word = "", value = ""] = tokens.map(({ text }) => text);
    if (word === "subtype") this.stretches.push({ subtype: value, from: Math.max(0, this.drawn.length - 1) });
    else if (OPTIONS.includes(word)) this.options.set(word, value);
    const numbers = tokens.map(({ text }) => Number(text));
    if (!numbers.every(isCoordinate)) return;
    const point = (at: number): Xy => this.onSheet(numbers[at] ?? 0, numbers[at + 1] ?? 0);
    const last = this.drawn.at(-1);
    if (numbers.length === 2) this.drawn.push(point(0));
    if (numbers.length === 6)
      this.drawn.push(...(last ? curve(last, point(0), point(2), point(4)) : [point(4)]));
  }

  get points(): Xy[] {
    return isOn(this.options.get("close")) ? [...this.drawn, ...this.drawn.slice(0, 1)] : this.drawn;
  }

  /** Whether it bounds the passage or a pillar in it. */
  get isOutline(): boolean {
    return (this.options.get("outline") ?? (this.type === "wall" ? "out" : "none")) !== "none";
  }

  /** What can be seen of it. A mirror swaps left and right, and with them the side that a pit drops to. */
  visible(isMirrored: boolean): PictureLine[] {
    if (isOff(this.options.get("visibility"))) return [];
    const { points, stretches } = this;
    const isBackwards = isOn(this.options.get("reverse")) !== isMirrored;
    return stretches.flatMap(({ subtype, from }, index) => {
      const kind = lineKindOf(this.type, subtype);
      const run = points.slice(from, (stretches[index + 1]?.from ?? points.length) + 1);
      return kind === "hidden" || run.length < 2 ? [] : { kind, points: isBackwards ? run.reverse() : run };
    });
  }
}
