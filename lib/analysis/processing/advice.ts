import { type Phrase, phrase } from "../../base/words/phrase";
import { FORMATS } from "../../formats/registry";
import { findProcessor } from "./run-program";

/** What to do where surveys of these formats have no positions, and no program has complained. */
export function adviceWithoutPositions(formats: readonly string[]): Phrase {
  const tools = FORMATS.flatMap(({ name, tool }) => (tool && formats.includes(name) ? [tool] : []));
  if (tools.length === 0) return phrase("map.advice.noData");
  const lacking = tools.filter((tool) => !findProcessor(tool));
  const products = (lacking.length > 0 ? lacking : tools)
    .map(({ product }): string | Phrase => product)
    .reduce((first, second) => phrase("map.advice.both", { first, second }));
  return phrase(lacking.length > 0 ? "map.advice.install" : "map.advice.noLegs", { products });
}
