import { type ReactNode, type SubmitEvent, useEffect, useState } from "react";
import { CORRECTABLE, isSameValue } from "@/lib/model/qm/correctable";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { GRADE_MEANINGS, RETIRED_GRADES } from "@/lib/model/qm/grades";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import type { Action, Saved } from "./action";
import { CompletingField } from "./completing-field";
import { GradeField } from "./grade-field";
import { rememberName } from "@/lib/base/remembered-name";
import { inFormWords, NameField, Sheet, typedIn } from "./sheet";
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
    setMistake(isEmpty ? "Nothing is changed yet. Change the grade, the description or the station." : null);
    if (isEmpty) return;
    const fields = Object.fromEntries(changed.map((field) => [field, typed[field] ?? ""]));
    void send(
      changed.length > 0
        ? { type: "edit", by, note, ...fields }
        : { type: "note", by, note: note ?? "Still goes." },
    );
  }

  return (
    <Sheet
      title={stillGoes ? `${qmLabel(qm)} still goes` : `Correct ${qmLabel(qm)}`}
      startAt={qm.description ? "[name=grade]" : "[name=description]"}
      error={mistake ?? inFormWords(error)}
      buttons={
        <button type="submit" className="button primary" aria-disabled={sending}>
          Save
        </button>
      }
      {...{ sending, onSubmit, onClose }}
    >
      <NameField />
      <GradeField grades={grades} blank={qm.grade ? undefined : "No grade"} defaultValue={qm.grade} />
      <label className="field">
        Description
        <textarea
          name="description"
          rows={3}
          required={qm.description !== ""}
          defaultValue={qm.description}
          maxLength={FIELD_LIMITS.description}
        />
      </label>
      <CompletingField
        name="nearestStation"
        offers="stations"
        within={{ cave: qm.cave }}
        initial={shown.nearestStation}
        required={qm.nearestStation !== ""}
        maxLength={FIELD_LIMITS.resolutionStation}
      >
        Nearest station
      </CompletingField>
      <label className="field">
        <span>
          Note <small>optional</small>
        </span>
        <textarea name="note" rows={2} defaultValue={stillGoes?.note} maxLength={FIELD_LIMITS.note} />
      </label>
    </Sheet>
  );
}
