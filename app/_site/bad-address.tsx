import type { ReactNode } from "react";
import { useWords } from "#words";
import { reasonOf } from "@/lib/base/problems/user-error";
import { EmptyState } from "./empty-state";

export function BadAddress({ error, path }: { error: Error; path: string }): ReactNode {
  const words = useWords();
  return (
    <EmptyState title={words.t("refusal.address.title")}>
      <p role="alert">{words.t("refusal.address.reason", { reason: reasonOf(error) })}</p>
      <a className="button" href={path}>
        {words.t("refusal.address.wholeList")}
      </a>
    </EmptyState>
  );
}
