import { FORMATS } from "../../formats/registry";
import { findProcessor } from "./run-program";

/** What to do where surveys of these formats have no positions, and no program has complained. */
export function adviceWithoutPositions(formats: readonly string[]): string {
  const tools = FORMATS.flatMap(({ name, tool }) => (tool && formats.includes(name) ? [tool] : []));
  if (tools.length === 0) return "Add survey data: there is none to take positions from.";
  const lacking = tools.filter((tool) => !findProcessor(tool));
  const products = (lacking.length > 0 ? lacking : tools).map(({ product }) => product).join(" and ");
  return lacking.length > 0
    ? `Install ${products} where qmtrack runs and start it again, or put a processed .3d file beside the top-level survey file.`
    : `Add legs or fixed points to the top-level survey file: it gives ${products} nothing to process.`;
}
