"use client";

import { useSyncExternalStore, type ReactNode } from "react";

const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const neverChanges = (): (() => void) => () => {};

/** In the reader's time zone, which the server cannot know: it sends UTC. */
export function LocalTime({ at }: { at: string }): ReactNode {
  const text = useSyncExternalStore(
    neverChanges,
    () => format.format(new Date(at)),
    () => `${at.slice(0, 10)} ${at.slice(11, 16)} UTC`,
  );
  return <time dateTime={at}>{text}</time>;
}
