import type { ReactNode } from "react";
import { withQuery } from "../_site/urls";

export function ProgressLink({ cave = "" }: { cave?: string }): ReactNode {
  return <a href={withQuery("/progress", { cave })}>Progress</a>;
}
