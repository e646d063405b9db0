import { posix } from "node:path";
import { gather } from "../../base/problems/gather";
import { type Problem, problem } from "../../base/problems/problem";
import { fold } from "../../base/text/fold";
import type { Continuation } from "./continuations";
import { isThconfig } from "./file-names";
import type { PointNote, Scrap } from "./parsed";
import type { Project } from "./project";
import { plainText } from "./text";

const WORD = "(?:legend[aes]?|legendes|symbolog(?:y|ie)|simbologia|leyenda|llegenda|легенда)(?!\\p{L})";
const NAMES_LEGEND = new RegExp(`(?<!\\p{L})${WORD}`, "u");
const STARTS_LEGEND = new RegExp(`^${WORD}`, "u");

/** A passage may be called Legend too, but its scraps have stations, and do not stand in a thconfig. */
export function isLegendPoint(scrap: Scrap, { station, file }: PointNote): boolean {
  const showsNoPassage = station === "" || isThconfig(file);
  return showsNoPassage && [scrap.name, posix.basename(file)].some((name) => NAMES_LEGEND.test(fold(name)));
}

/** Whether a continuation is only there to show the symbol: it is called a legend, and is joined to no cave. */
export function isLegendSymbol(
  { drawn, station, flags, comment }: Continuation,
  { loneFixes }: Project,
): boolean {
  if (drawn) return isLegendPoint(drawn.scrap, drawn.point);
  if (!station || !loneFixes.has(station.full) || flags.has("entrance")) return false;
  return NAMES_LEGEND.test(fold(station.name)) || STARTS_LEGEND.test(fold(plainText(comment)));
}

export function legendNotes(symbols: Continuation[]): Problem[] {
  const message = "this continuation is taken for the sample symbol of a legend, and is not listed";
  const all = symbols.map(({ notes: [note] }) => problem("legend-symbol", note, message));
  return all.length > 1 ? [gather(all, `${message}; nor are ${all.length - 1} more of its kind`)] : all;
}
