"use client";

import type { ReactNode } from "react";
import { useWords } from "#words";
import { useIsLive } from "./use-is-live";

/** In the reader's time zone, which the server cannot know: it sends UTC. */
export function LocalTime({ at }: { at: string }): ReactNode {
  const words = useWords();
  const text = useIsLive()
    ? words.moment(new Date(at))
    : `${words.date(at.slice(0, 10))} ${at.slice(11, 16)} UTC`;
  return <time dateTime={at}>{text}</time>;
}
