import { type KeyboardEvent, type ReactNode, type SubmitEvent, useState } from "react";
import { useWords } from "#words";
import { localDay } from "@/lib/base/local-day";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { leadText, qmLabel } from "@/lib/model/qm/wording";
import { GradeBadge } from "../_qm/grade-badge";
import type { Action, Saved } from "./action";
import { CompletingField } from "./completing-field";
import { rememberName } from "@/lib/base/remembered-name";
import { NameField, Sheet, typedIn } from "./sheet";
import { useSendEvent } from "./use-send-event";

interface Props {
  action: Action;
  onSaved: (saved: Saved) => void;
  /** Puts another form in the place of this one. */
  onChange: (action: Action) => void;
  onClose: () => void;
}

export function EventDialog({
  action: { type, qm, fields, amends, answer },
  onSaved,
  onChange,
  onClose,
}: Props): ReactNode {
  const words = useWords();
  const [mistake, setMistake] = useState<string | null>(null);
  const { send, sending, error } = useSendEvent(qm, (saved) => {
    rememberName(saved.event.by);
    onSaved(saved);
  });
  const asksOutcome = type === "tick" && !fields;

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = typedIn(event.currentTarget);
    const outcome = event.nativeEvent.submitter?.dataset.outcome;
    if (outcome === "dead-end" && typed.resolutionStation) {
      setMistake(words.t("form.deadEndWithStation"));
      return;
    }
    setMistake(null);
    void send({ type, outcome, ...fields, ...typed });
  }

  /** Enter in a field would press the first button, and so record "pushed" without anyone choosing it. */
  function onKeyDown(event: KeyboardEvent<HTMLFormElement>): void {
    if (!asksOutcome || event.key !== "Enter" || event.defaultPrevented) return;
    if (!(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>("[type=submit]")?.focus();
  }

  function onStillGoes(form: HTMLFormElement | null): void {
    const { by, note } = form ? typedIn(form) : {};
    if (by) rememberName(by);
    onChange({ type: "edit", qm, stillGoes: { note } });
  }

  const buttons = asksOutcome ? (
    <>
      <button type="submit" className="button primary" data-outcome="pushed" aria-disabled={sending}>
        {words.t("status.pushed")}
      </button>
      <button type="submit" className="button strong" data-outcome="dead-end" aria-disabled={sending}>
        {words.t("status.dead-end")}
      </button>
      {!amends && (
        <button type="button" className="button" onClick={(event) => onStillGoes(event.currentTarget.form)}>
          {words.t("form.stillGoes")}
        </button>
      )}
    </>
  ) : (
    <button type="submit" className="button primary" aria-disabled={sending}>
      {answer?.choice ?? words.t(`form.button.${type}`)}
    </button>
  );
  const toType = asksOutcome && amends ? "[name=resolutionStation]" : type === "note" && "[name=note]";

  return (
    <Sheet
      title={words.t(`form.title.${answer ? "settle" : type}`, { lead: qmLabel(qm) })}
      startAt={toType || "[type=submit]"}
      error={mistake ?? error}
      {...{ sending, buttons, onSubmit, onKeyDown, onClose }}
    >
      <p className="lead-line">
        <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} /> <span>{leadText(qm, words)}</span>
      </p>
      <div className="field-row">
        <NameField />
        {asksOutcome && (
          <label className="field">
            {words.t("form.date")}
            <input name="date" type="date" defaultValue={amends?.date ?? localDay()} />
          </label>
        )}
      </div>
      {asksOutcome && (
        <CompletingField
          name="resolutionStation"
          offers="stations"
          within={{ cave: qm.cave }}
          placeholder={words.t("form.stationExample")}
          maxLength={FIELD_LIMITS.resolutionStation}
        >
          {words.t("form.resolutionStation")}{" "}
          <small>{words.t(amends ? "form.ifPushed" : "form.ifPushedOptional")}</small>
        </CompletingField>
      )}
      {!fields && (
        <label className="field">
          <span>
            {words.t("form.note")} {type !== "note" && <small>{words.t("form.optional")}</small>}
          </span>
          <textarea
            name="note"
            rows={3}
            required={type === "note"}
            defaultValue={amends?.note ?? ""}
            maxLength={FIELD_LIMITS.note}
          />
        </label>
      )}
    </Sheet>
  );
}
