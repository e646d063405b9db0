"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import type { QmRef } from "../_events/action";
import { withQuery } from "../_site/urls";
import { useJson } from "../_site/use-json";
import { canInherit } from "./answers";
import { HeirList } from "./heir-list";
import type { ShownLead } from "./side-card";

const MOST_SHOWN = 8;

/** Finds any lead to take a stranded one's history, by the words that a list is searched by. */
export function HeirSearch({ from }: { from: QmRef }): ReactNode {
  const [words, setWords] = useState("");
  const url = withQuery("/api/qms", { q: words, status: "all", sort: "name", limit: String(MOST_SHOWN) });
  const { body, failure } = useJson<{ total: number; qms: ShownLead[] }>(words ? url : null);
  const found = words ? body : undefined;
  const heirs = found?.qms.filter(canInherit) ?? [];

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    setWords(String(new FormData(event.currentTarget).get("q")).trim());
  }

  function outcome(): string {
    if (failure) return "The search got no answer. Check the Wi-Fi.";
    if (!found) return "";
    if (found.total > MOST_SHOWN) return "More leads match than are shown. Add a word.";
    return heirs.length === 0 ? "No lead in the files has all these words." : "";
  }

  return (
    <>
      <form className="heir-search" onSubmit={onSubmit}>
        <label className="field">
          Find another lead
          <input name="q" type="search" placeholder="Name or words" autoComplete="off" />
        </label>
        <button className="button">Find</button>
      </form>
      <p className="quiet" role="status">
        {outcome()}
      </p>
      <HeirList from={from} heirs={heirs} />
    </>
  );
}
