import { CORRECTABLE, type CorrectedFields, isSameValue } from "../qm/correctable";
import type { QmEvent } from "../qm/events";
import { compareGrades } from "../qm/grades";
import { ownStation, type Qm, redescribed } from "../qm/qm";
import type { Dispute } from "../qm/tracked";
import { joinNames, shortStation } from "../survey/names";
import { type Edit, editsOf } from "./edits";
import { carries, fieldVerdict, type FieldVerdict } from "./field-verdict";
import { differing, type LineWording, wordingOf } from "./line-wording";
import { type LoggedEvent, publicEvent } from "./logged-event";

/** What people's corrections of a lead come to. */
export interface Corrections {
  /** The lead as it is shown. */
  wording: LineWording;
  /** The part of that which its line has otherwise. */
  fields: CorrectedFields;
  /** The corrections that nobody has overruled, written or not. */
  standing: QmEvent[];
  /** The corrections, and undoings of corrections, that gave `fields`. Each is to leave a receipt. */
  unwritten: QmEvent[];
  disputes: Dispute[];
}

function shown({ undo, ...event }: Edit): QmEvent {
  return publicEvent(event);
}

/** In a disagreement the best grade is shown, so that no list of good leads loses one. */
function valueOf({ field, claims }: FieldVerdict): string {
  const values = claims.map(({ value }) => value);
  return (field === "grade" ? values.sort(compareGrades)[0] : values.at(-1)) ?? "";
}

function disputeOf({ field, claims }: FieldVerdict): Dispute[] {
  const sides = claims.filter(
    (claim) => claim === claims.findLast(({ value }) => isSameValue(field, value, claim.value)),
  );
  if (sides.length < 2) return [];
  return [{ field, sides: sides.map(({ value, edit }) => ({ value, event: edit && shown(edit) })) }];
}

/** A value that is not from a form was once in the line, which may have had a shade of a grade or an unknown station. */
function wordingWith(line: LineWording, fields: CorrectedFields, edits: readonly Edit[]): LineWording {
  const wording = { ...wordingOf(line), ...fields };
  const lines = [line, ...edits.map(({ seen }) => seen.line)];
  return {
    ...wording,
    mainGrade: lines.find(({ grade }) => grade === wording.grade)?.mainGrade,
    stationKnown:
      lines.find(({ nearestStation }) => nearestStation === wording.nearestStation)?.stationKnown ?? true,
  };
}

function editsIn(verdicts: readonly FieldVerdict[], edits: readonly Edit[]): Edit[] {
  return edits.filter((edit) => verdicts.some(({ claims }) => claims.some((claim) => claim.edit === edit)));
}

/** An undoing is written as a correction that puts the old values back. */
function undoingsIn(verdicts: readonly FieldVerdict[]): QmEvent[] {
  return [...new Set(verdicts.flatMap(({ undo }) => undo ?? []))].map((undo) => ({
    ...publicEvent(undo),
    ...valuesOf(verdicts.filter((verdict) => verdict.undo === undo)),
    type: "edit",
  }));
}

function valuesOf(verdicts: readonly FieldVerdict[]): CorrectedFields {
  return Object.fromEntries(verdicts.map((verdict) => [verdict.field, valueOf(verdict)]));
}

/** Each field is judged by itself, so corrections of different fields merge. */
export function correctionsOf(line: LineWording, history: readonly LoggedEvent[]): Corrections {
  const edits = editsOf(history);
  const verdicts = edits.length > 0 ? CORRECTABLE.map((field) => fieldVerdict(field, line, edits)) : [];
  const fields = differing(valuesOf(verdicts), line);
  const toWrite = verdicts.filter(({ field }) => field in fields);
  return {
    wording: wordingWith(line, fields, edits),
    fields,
    standing: editsIn(verdicts, edits).map(shown),
    unwritten: [
      ...undoingsIn(toWrite),
      ...editsIn(toWrite, edits)
        .filter((edit) => !carries(line, edit))
        .map(shown),
    ],
    disputes: verdicts.flatMap(disputeOf),
  };
}

function regraded<Lead extends Qm>(qm: Lead, { grade, mainGrade }: LineWording): Lead {
  return {
    ...qm,
    grade,
    mainGrade,
    // Whoever grades it says that it is a lead.
    aside: grade === "" ? qm.aside : undefined,
    attributes: qm.ownGrade && "code" in qm.attributes ? { ...qm.attributes, code: grade } : qm.attributes,
    typed: { ...qm.typed, grade: qm.typed.grade === undefined ? undefined : grade },
  };
}

function moved<Lead extends Qm>(qm: Lead, { nearestStation, stationKnown }: LineWording): Lead {
  const isTypedBare = joinNames(qm.survey, qm.typed.nearestStation) === qm.nearestStation;
  const staysBare = isTypedBare && nearestStation.startsWith(`${qm.survey}.`);
  const typed = staysBare ? ownStation({ ...qm, nearestStation }) : shortStation(nearestStation);
  const isDeadEnd = qm.outcome === "dead-end";
  return {
    ...qm,
    nearestStation,
    stationKnown,
    resolutionStation: isDeadEnd ? nearestStation : qm.resolutionStation,
    // It was suggested by a survey that leaves from the old station.
    suggestion: null,
    typed: { ...qm.typed, nearestStation: typed, ...(isDeadEnd && { resolutionStation: typed }) },
  };
}

/** The lead as it will read once its corrections are written. */
export function corrected<Lead extends Qm>(
  lead: Lead,
  { wording, fields }: Pick<Corrections, "wording" | "fields">,
): Lead {
  let qm = lead;
  if ("description" in fields) qm = redescribed(qm, wording.description);
  if ("grade" in fields) qm = regraded(qm, wording);
  if ("nearestStation" in fields) qm = moved(qm, wording);
  return qm;
}
