import { type ReactNode, type SubmitEvent, useEffect, useState } from "react";
import { useWords } from "#words";
import { OWN_NOTES } from "@/lib/model/history/own-notes";
import { CORRECTABLE, isSameValue } from "@/lib/model/qm/correctable";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { GRADE_MEANINGS, RETIRED_GRADES } from "@/lib/model/qm/grades";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import type { Action, Saved } from "./action";
import { CompletingField } from "./completing-field";
import { GradeField } from "./grade-field";
import { rememberName } from "@/lib/base/remembered-name";
import { NameField, Sheet, typedIn } from "./sheet";
import { useSendEvent } from "./use-send-event";

const USUAL_GRADES: Record<string, string> = Object.fromEntries(
  Object.entries(GRADE_MEANINGS).filter(([grade]) => !RETIRED_GRADES.includes(grade)),
);

/** The usual grades, until the repository's own have come. */
function useGrades(): Record<string, string> {
  const [grades, setGrades] = useState(USUAL_GRADES);
  useEffect(() => {
    fetch("/api/grades")
      .then((response) => response.json() as Promise<{ grades?: Record<string, string> }>)
      .then((answer) => setGrades(answer.grades ?? USUAL_GRADES))
      .catch(() => setGrades(USUAL_GRADES));
  }, []);
  return grades;
}

interface Props {
  action: Action;
  onSaved: (saved: Saved) => void;
  onClose: () => void;
}

/** Sends only what was changed, so that it merges with what others have corrected meanwhile. */
export function EditDialog({ action: { qm, stillGoes }, onSaved, onClose }: Props): ReactNode {
  const words = useWords();
  const [mistake, setMistake] = useState<string | null>(null);
  const { send, sending, error } = useSendEvent(qm, (saved) => {
    rememberName(saved.event.by);
    onSaved(saved);
  });
  const offered = useGrades();
  const grades =
    qm.grade === "" || Object.hasOwn(offered, qm.grade) ? offered : { [qm.grade]: "", ...offered };
  const shown = { ...qm, nearestStation: lastLevels(qm.nearestStation, 2) };

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const { by, note, ...typed } = typedIn(event.currentTarget);
    const changed = CORRECTABLE.filter((field) => !isSameValue(field, typed[field] ?? "", shown[field]));
    const isEmpty = changed.length === 0 && !note && !stillGoes;
    setMistake(isEmpty ? words.t("form.nothingChanged") : null);
    if (isEmpty) return;
    const fields = Object.fromEntries(changed.map((field) => [field, typed[field] ?? ""]));
    void send(
      changed.length > 0
        ? { type: "edit", by, note, ...fields }
        : { type: "note", by, note: note ?? OWN_NOTES.stillGoes },
    );
  }

  return (
    <Sheet
      title={words.t(stillGoes ? "form.title.stillGoes" : "form.title.edit", { lead: qmLabel(qm) })}
      startAt={qm.description ? "[name=grade]" : "[name=description]"}
      error={mistake ?? error}
      buttons={
        <button type="submit" className="button primary" aria-disabled={sending}>
          {words.t("form.button.edit")}
        </button>
      }
      {...{ sending, onSubmit, onClose }}
    >
      <NameField />
      <GradeField
        grades={grades}
        blank={qm.grade ? undefined : words.t("grade.none")}
        defaultValue={qm.grade}
      />
      <label className="field">
        {words.t("form.description")}
        <textarea
          name="description"
          rows={3}
          required={qm.description !== ""}
          defaultValue={qm.description}
          maxLength={FIELD_LIMITS.description}
        />
      </label>
      {qm.translations?.description && <p className="quiet">{words.t("lead.hasTranslations")}</p>}
      <CompletingField
        name="nearestStation"
        offers="stations"
        within={{ cave: qm.cave }}
        initial={shown.nearestStation}
        required={qm.nearestStation !== ""}
        maxLength={FIELD_LIMITS.resolutionStation}
      >
        {words.t("form.nearestStation")}
      </CompletingField>
      <label className="field">
        <span>
          {words.t("form.note")} <small>{words.t("form.optional")}</small>
        </span>
        <textarea name="note" rows={2} defaultValue={stillGoes?.note} maxLength={FIELD_LIMITS.note} />
      </label>
    </Sheet>
  );
}
