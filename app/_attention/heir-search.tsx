"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { useWords } from "#words";
import type { QmRef } from "../_events/action";
import { withQuery } from "../_site/urls";
import { useJson } from "../_site/use-json";
import { canInherit } from "./answers";
import { HeirList } from "./heir-list";
import type { ShownLead } from "./side-card";

const MOST_SHOWN = 8;

/** Finds any lead to take a stranded one's history, by the words that a list is searched by. */
export function HeirSearch({ from }: { from: QmRef }): ReactNode {
  const words = useWords();
  const [query, setQuery] = useState("");
  const url = withQuery("/api/qms", { q: query, status: "all", sort: "name", limit: String(MOST_SHOWN) });
  const { body, failure } = useJson<{ total: number; qms: ShownLead[] }>(query ? url : null);
  const found = query ? body : undefined;
  const heirs = found?.qms.filter(canInherit) ?? [];

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    setQuery(String(new FormData(event.currentTarget).get("q")).trim());
  }

  function outcome(): string {
    if (failure) return words.t("attention.searchFailed");
    if (!found) return "";
    if (found.total > MOST_SHOWN) return words.t("attention.searchMore");
    return heirs.length === 0 ? words.t("attention.searchNone") : "";
  }

  return (
    <>
      <form className="heir-search" onSubmit={onSubmit}>
        <label className="field">
          {words.t("attention.findAnother")}
          <input name="q" type="search" placeholder={words.t("attention.nameOrWords")} autoComplete="off" />
        </label>
        <button className="button">{words.t("attention.find")}</button>
      </form>
      <p className="quiet" role="status">
        {outcome()}
      </p>
      <HeirList from={from} heirs={heirs} />
    </>
  );
}
