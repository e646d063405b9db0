import { encode } from "uqr";
import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";

/** The white margin that scanners need, in modules. */
const QUIET_ZONE = 2;
/** A longer address makes a larger code, never a finer one: a phone must read it from muddy paper. */
const MODULE_MM = 0.6;

/** A QR code of the address. */
export function reportCode(address: string, words: Words): Markup {
  const { data, size } = encode(address, { ecc: "M", border: QUIET_ZONE });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return markup`<svg class="trip-code" role="img" aria-label="${words.t("trip.qrCode")}" viewBox="0 0 ${size} ${size}" width="${(size * MODULE_MM).toFixed(1)}mm" shape-rendering="crispEdges"><path d="${squares.join("")}"/></svg>`;
}
