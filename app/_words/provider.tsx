"use client";

import { createContext, type ReactNode, use } from "react";
import { wordsFrom } from "#words-source";
import type { Words } from "@/lib/base/words/words";

const WordsContext = createContext<Words | null>(null);

/** The messages are a file that the browser keeps, so that no page has to carry them. */
export function WordsProvider(props: { language: string; url: string; children: ReactNode }): ReactNode {
  return <WordsContext value={use(wordsFrom(props.language, props.url))}>{props.children}</WordsContext>;
}

/** `#words` is this file in a client component, and `request.ts` in a server component. */
export function useWords(): Words {
  return use(WordsContext)!;
}
