"use client";

import { useEffect, useState, type MouseEvent, type ReactNode } from "react";
import type { PossibleLead } from "@/lib/store/queries/unlisted";
import { rememberedName } from "@/lib/base/remembered-name";
import type { Code } from "@/lib/base/words/phrase";
import { useWords } from "#words";
import { lazyMap } from "../_map/lazy-map";
import { useLayout } from "../_map/use-layout";
import { DecisionForm } from "./decision-form";
import { DoneNotice } from "./done-notice";
import { RemarkRow, rowId } from "./remark-row";
import { type Decision, useDecisions } from "./use-decisions";
import { type Key, useKeys } from "./use-keys";

const RemarkMap = lazyMap(async () => (await import("./remark-map")).RemarkMap);

const CHOICES: { type: Decision["type"]; key: string; label: Code; whenDismissed: boolean }[] = [
  { type: "accept", key: "a", label: "unlisted.accept", whenDismissed: false },
  { type: "dismiss", key: "d", label: "form.button.dismiss", whenDismissed: false },
  { type: "bring-back", key: "b", label: "unlisted.bringBack", whenDismissed: true },
];

interface Props {
  leads: PossibleLead[];
  /** Whether they are the dismissed ones. */
  dismissed: boolean;
  grades: Record<string, string>;
  /** Null while there is no map. */
  mapVersion: string | null;
  /** In the place of an empty list. It is in here so that the last decision can still be undone. */
  empty: ReactNode;
  /** Under the list. */
  children: ReactNode;
}

/** A row that leaves puts the next one's button under the finger, so the second tap of two means nothing. */
function isSecondTap(event: MouseEvent): boolean {
  return event.detail > 1;
}

export function Triage({ leads, dismissed, grades, mapVersion, empty, children }: Props): ReactNode {
  const words = useWords();
  const [currentId, setCurrentId] = useState<string>();
  const [form, setForm] = useState<Decision | null>(null);
  const [unfolded, setUnfolded] = useState<string | null>(null);
  const [move, setMove] = useState<{ to?: string }>({});
  const isBesideMap = useLayout() === "side-by-side";

  function moveTo(id: string | undefined): void {
    setMove({ to: id });
    setCurrentId(id);
    setForm(null);
  }
  const { shown, last, decide, undo, forget, ...status } = useDecisions(leads, moveTo);
  const current = shown.find(({ id }) => id === currentId) ?? shown[0];

  // A row that an undo brings back arrives only with the next list.
  const hasArrived = shown.some(({ id }) => id === move.to);
  useEffect(() => {
    const row = hasArrived && move.to ? document.getElementById(rowId(move.to)) : null;
    row?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: "nearest" });
  }, [move, hasArrived]);

  function start(decision: Decision): void {
    const by = rememberedName();
    status.clearError();
    if (decision.type === "accept" || !by) setForm(decision);
    else void decide(decision, { by });
  }
  function closeForm(): void {
    status.clearError();
    setForm(null);
  }
  function step(by: number): void {
    if (current) moveTo((shown[shown.indexOf(current) + by] ?? current).id);
  }

  const choices = CHOICES.filter(({ whenDismissed }) => whenDismissed === dismissed);
  const keys: Key[] = [
    { key: "j", label: words.t("unlisted.next"), act: () => step(1), repeats: true },
    { key: "k", label: words.t("unlisted.previous"), act: () => step(-1), repeats: true },
    ...choices.map(({ type, key, label }) => ({
      key,
      label: words.t(label),
      act: () => current && start({ type, lead: current }),
    })),
    { key: "u", label: words.t("form.button.undo"), act: () => undo?.() },
  ];
  useKeys(keys);

  const mapOf = (lead: PossibleLead): ReactNode =>
    mapVersion !== null && (
      <section className="map-pane" aria-label={words.t("site.map")}>
        <RemarkMap key={lead.cave} lead={lead} version={mapVersion} />
      </section>
    );
  const buttonsOf = (lead: PossibleLead): ReactNode => (
    <>
      {choices.map(({ type, label }) => (
        <button
          key={type}
          className="button"
          onClick={(event) => isSecondTap(event) || start({ type, lead })}
        >
          {words.t(label)}
        </button>
      ))}
      {mapVersion !== null && lead.station && (
        <button
          className="button plain remark-map-button"
          aria-expanded={unfolded === lead.id}
          onClick={() => setUnfolded(unfolded === lead.id ? null : lead.id)}
        >
          {words.t("site.map")}
        </button>
      )}
    </>
  );

  return (
    <>
      {empty || (
        <div className="remarks" data-map={mapVersion !== null || undefined}>
          <ul className="remark-keys quiet" aria-label={words.t("unlisted.keys")}>
            {keys.map(({ key, label }) => (
              <li key={key}>
                <kbd>{key}</kbd> {label}
              </li>
            ))}
          </ul>
          <div>
            <ul className="rows panel" aria-label={words.t("upkeep.unlisted")} aria-busy={status.sending}>
              {shown.map((lead) => (
                <RemarkRow
                  key={lead.id}
                  lead={lead}
                  isCurrent={lead === current}
                  onChoose={() => setCurrentId(lead.id)}
                  buttons={buttonsOf(lead)}
                >
                  {!isBesideMap && unfolded === lead.id && mapOf(lead)}
                </RemarkRow>
              ))}
            </ul>
            {children}
          </div>
          {isBesideMap && current && mapOf(current)}
        </div>
      )}
      {form && (
        <DecisionForm
          decision={form}
          grades={grades}
          sender={{ ...status, send: (fields) => decide(form, fields) }}
          onClose={closeForm}
        />
      )}
      <DoneNotice
        done={last}
        error={form ? null : status.error}
        sending={status.sending}
        onUndo={undo}
        onClose={forget}
      />
    </>
  );
}
