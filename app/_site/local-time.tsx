"use client";

import type { ReactNode } from "react";
import { useIsLive } from "./use-is-live";

const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** In the reader's time zone, which the server cannot know: it sends UTC. */
export function LocalTime({ at }: { at: string }): ReactNode {
  const text = useIsLive() ? format.format(new Date(at)) : `${at.slice(0, 10)} ${at.slice(11, 16)} UTC`;
  return <time dateTime={at}>{text}</time>;
}
