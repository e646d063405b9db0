import { gap } from "../../model/geometry/crop-picture";
import { parseLength } from "./text";

const INCH = 0.0254;

/** Metres to a unit of the sheet, from any of the forms of a scrap's `-scale`. Null where it says nothing. */
export function parseScale(typed: string): number | null {
  const words = typed.trim().split(/\s+/);
  const unit = Number.isNaN(Number(words.at(-1))) ? parseLength(`1 ${words.pop()}`) : 1;
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = words.map(Number);
  const byCount: Record<number, number> = { 1: a, 2: b / a, 8: gap([e, f], [g, h]) / gap([a, b], [c, d]) };
  const scale = (byCount[words.length] ?? 0) * (unit ?? 0);
  // Until someone calibrates a scrap, XTherion writes an inch to the unit along the foot of its drawing area.
  const isEditorsDefault =
    words.length === 8 && (a !== 0 || b !== 0) && b === d && Math.abs(scale / INCH - 1) < 1e-4;
  return scale > 0 && Number.isFinite(scale) && !isEditorsDefault ? scale : null;
}
