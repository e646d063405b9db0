import type { ReactNode } from "react";
import { lastLevels } from "@/lib/model/qm/wording";

const MOST_IN_FULL = 40;

/** Deep nesting makes names of several lines, of which a caver knows the end: cave, survey and station. */
export function StationName({ name }: { name: string }): ReactNode {
  const short = name.length > MOST_IN_FULL ? lastLevels(name, 3) : name;
  return short === name ? <code>{name}</code> : <code title={name}>…{short}</code>;
}
