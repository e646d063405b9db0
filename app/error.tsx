"use client";

import type { ReactNode } from "react";
import { useWords } from "#words";
import { EmptyState } from "./_site/empty-state";

export default function ErrorPage({
  error,
  retry,
}: {
  error: { digest?: string };
  retry: () => void;
}): ReactNode {
  const words = useWords();
  return (
    <EmptyState heading="h1" title={words.t("site.error.title")}>
      <p>
        {error.digest ? words.t("site.error.numbered", { number: error.digest }) : words.t("site.error.text")}
      </p>
      <button className="button primary" onClick={retry}>
        {words.t("site.error.retry")}
      </button>
    </EmptyState>
  );
}
