import { type Markup, markup } from "../markup";
import type { Code, Values } from "./phrase";
import type { RichValues, Words } from "./words";

/** A message with tags, as HTML. Its own text and the values stay text; only the tags' functions make elements. */
export function marked(
  words: Words,
  code: Code,
  values: Record<string, Values[string] | ((inside: Markup) => Markup)>,
): Markup {
  const rich: RichValues<Markup> = {};
  for (const [name, value] of Object.entries(values))
    rich[name] = typeof value === "function" ? (parts) => value(markup`${parts}`) : value;
  return markup`${words.parts(code, rich)}`;
}
