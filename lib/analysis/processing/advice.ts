import { type Phrase, phrase } from "../../base/words/phrase";
import type { Tool } from "../../formats/interface/processing";
import { FORMATS } from "../../formats/registry";
import { findProcessor, isMisdirected } from "./find-program";

function toolsOf(formats: readonly string[]): Tool[] {
  return FORMATS.flatMap(({ name, tool }) => (tool && formats.includes(name) ? [tool] : []));
}

/** What to do where surveys of these formats have no positions, and no program has complained. */
export function adviceWithoutPositions(formats: readonly string[]): Phrase {
  const tools = toolsOf(formats);
  if (tools.length === 0) return phrase("map.advice.noData");
  // Visitors read this, so it does not give the path.
  const misdirected = tools.find(isMisdirected);
  if (misdirected)
    return phrase("map.advice.setting", { setting: misdirected.setting, program: misdirected.name });
  const lacking = tools.filter((tool) => !findProcessor(tool));
  const products = (lacking.length > 0 ? lacking : tools)
    .map(({ product }): string | Phrase => product)
    .reduce((first, second) => phrase("map.advice.both", { first, second }));
  return phrase(lacking.length > 0 ? "map.advice.install" : "map.advice.noLegs", { products });
}

/** Tells the terminal. A `.3d` that was found may stand in for the program, and nothing else would then show the mistake. */
export function warnOfSettings(formats: readonly string[] = FORMATS.map(({ name }) => name)): void {
  for (const { setting, name } of toolsOf(formats).filter(isMisdirected))
    console.error(
      `qmtrack: ${setting} is set to ${process.env[setting]}, where there is no program, so ${name} is not run.`,
    );
}
