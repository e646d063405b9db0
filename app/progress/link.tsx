import type { ReactNode } from "react";
import { useWords } from "#words";
import { withQuery } from "../_site/urls";

export function ProgressLink({ cave = "" }: { cave?: string }): ReactNode {
  const words = useWords();
  return <a href={withQuery("/progress", { cave })}>{words.t("progress.title")}</a>;
}
