import type { ReactNode } from "react";
import { useWords } from "#words";
import { EmptyState } from "./_site/empty-state";
import { titled } from "./_words/titled";

export const generateMetadata = titled("site.notFound.title");

export default function NotFound(): ReactNode {
  const words = useWords();
  return (
    <EmptyState heading="h1" title={words.t("site.notFound.heading")}>
      <p>{words.t("site.notFound.text")}</p>
      <p className="button-row">
        <a className="button primary" href="/">
          {words.t("site.notFound.toCaves")}
        </a>
        <a className="button" href="/qms?status=all">
          {words.t("home.searchAll")}
        </a>
      </p>
    </EmptyState>
  );
}
