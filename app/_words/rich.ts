import { createElement, Fragment, type ReactNode } from "react";
import type { Code, Values } from "@/lib/base/words/phrase";
import type { RichValues, Words } from "@/lib/base/words/words";

function joined(parts: ReactNode[]): ReactNode {
  return createElement(Fragment, null, ...parts);
}

/** A message with tags, such as `<link>Sign in</link> to tick leads off.` An empty tag places an element. */
export function rich(
  words: Words,
  code: Code,
  values: Record<string, Values[string] | ((inside: ReactNode) => ReactNode)>,
): ReactNode {
  const tags: RichValues<ReactNode> = {};
  for (const [name, value] of Object.entries(values))
    tags[name] = typeof value === "function" ? (parts) => value(joined(parts)) : value;
  return joined(words.parts(code, tags));
}
