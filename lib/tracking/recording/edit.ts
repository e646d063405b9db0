import { ConflictError, InputError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import type { Said } from "../../base/words/said";
import { leadKindOf, newLeadsIn, obstacleTo } from "../../formats/registry";
import { correctionsOf } from "../../model/history/corrections";
import { editsOf } from "../../model/history/edits";
import { carries } from "../../model/history/field-verdict";
import { differing, type LineWording, replacedBy, wordingOf } from "../../model/history/line-wording";
import type { EventFields, LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { standing } from "../../model/history/standing";
import { type Correctable, type CorrectedFields, givenFields, isSameValue } from "../../model/qm/correctable";
import { isCorrection, wasAdded } from "../../model/qm/events";
import type { SourceQm } from "../../model/qm/qm";
import { dotted, surveyOfStation } from "../../model/survey/names";
import { StationIndex } from "../../model/survey/station-index";
import type { Tx } from "../../store/database/client";
import { surveysFor } from "../../store/queries/stations";
import type { EventRequest } from "./event-request";
import { gradeOf } from "./grade";
import { leadsOfSurvey, takingUpRoom } from "./leads-of-survey";
import { fieldName } from "./validated";

/** The line as it stood before the first change of each field that the sender missed. */
function lineSeen(lead: SourceQm, missed: readonly LoggedEvent[]): LineWording {
  const changes = missed.filter(({ source, seen }) => source === "file" && seen && !seen.isRenaming);
  const before = (field: Correctable): LineWording =>
    changes.find((change) => change[field] !== null)?.seen?.line ?? lead;
  const { grade, mainGrade } = before("grade");
  const { nearestStation, stationKnown } = before("nearestStation");
  const { corrections } = changes[0]?.seen?.line ?? lead;
  return {
    grade,
    mainGrade,
    description: before("description").description,
    nearestStation,
    stationKnown,
    corrections,
  };
}

/** What an edit of these values keeps of what its author knew, who had `seen` that much of the history. */
export function editFields(
  values: CorrectedFields,
  lead: SourceQm,
  history: readonly LoggedEvent[],
  seen: readonly LoggedEvent[],
): Partial<EventFields> {
  const line = lineSeen(
    lead,
    history.filter((event) => !seen.includes(event)),
  );
  const inFile = seen.flatMap(({ source, from }) => (source === "file" && from ? [from] : []));
  const earlier = new Map(inFile.map((each) => [JSON.stringify(givenFields(each)), each]));
  return {
    ...values,
    from: replacedBy(values, correctionsOf(line, seen).wording),
    after: seen.filter(isCorrection).map(({ id }) => id),
    seen: { line: wordingOf(line), earlier: [...earlier.values()] },
  };
}

/** A name with no survey is looked for beside the station that the lead is at. */
async function stationOf(tx: Tx, typed: string, lead: SourceQm): Promise<string> {
  const name = dotted(typed);
  const beside =
    lead.stationKnown && !lead.nearestStation.startsWith(`${lead.survey}.`) && !name.includes(".");
  const from = { name: beside ? surveyOfStation(lead.nearestStation) : lead.survey, cave: lead.cave };
  const surveys = await surveysFor(tx, [name, `${from.name}.${name}`]);
  const index = new StationIndex(surveys);
  const [station, ...others] = index.findDotted(name, from);
  if (!station) {
    const advice = index.advise(name, from);
    throw new InputError(
      `nearestStation "${typed}" is not in the survey data: ${advice.message}`,
      phrase("refusal.station.unknown", { typed, advice: advice.phrase }),
    );
  }
  if (others.length > 0)
    throw new InputError(
      `nearestStation "${typed}" could be several stations: write one in full, such as ${station.name}`,
      phrase("refusal.station.several", { typed, station: station.name }),
    );
  if (station.survey.cave !== lead.cave && station.survey.name !== from.name)
    throw new InputError(
      `nearestStation "${typed}" is in another cave`,
      phrase("refusal.station.otherCave", { typed }),
    );
  return station.name;
}

/** Why a lead that is written at its station, or that may have to be written afresh, cannot go to this one. */
async function lackOfRoom(
  tx: Tx,
  source: QmSource,
  history: readonly LoggedEvent[],
  station: string,
): Promise<Said | null> {
  const { id, lead } = source;
  const isInOwnSurvey = station.startsWith(`${lead.survey}.`);
  if (!isInOwnSurvey) {
    const message = `nearestStation "${station}" is not in this survey`;
    return wasAdded(history) ? { message, phrase: phrase("refusal.station.otherSurvey", { station }) } : null;
  }
  if (leadKindOf(lead).recognisedBy !== "station") return null;
  const survey = (await surveysFor(tx, [station])).find(({ name }) => name === lead.survey);
  const others = takingUpRoom(
    (await leadsOfSurvey(tx, lead.survey)).filter((other) => other.source.id !== id),
  );
  return (
    (survey && newLeadsIn(survey)?.refusal?.({ ...lead, nearestStation: station }, survey, others, null)) ??
    null
  );
}

function stationThatPushed(source: QmSource, history: readonly LoggedEvent[]): string | null {
  const { outcome, resolutionStation } = standing(source, history, obstacleTo);
  return outcome === "pushed" ? resolutionStation : null;
}

/** The values of an edit as the lead's line will hold them. One that is only chosen from those it has is not checked. */
export async function editedValues(
  tx: Tx,
  source: QmSource,
  history: readonly LoggedEvent[],
  request: Pick<EventRequest, Correctable>,
): Promise<CorrectedFields> {
  const { lead } = source;
  const kind = leadKindOf(lead);
  const { wording, disputes } = correctionsOf(lead, history);
  const kept: CorrectedFields = {};
  const typed: CorrectedFields = {};
  for (const [field, value] of givenFields(request)) {
    const sides = disputes.find((dispute) => dispute.field === field)?.sides.map((side) => side.value) ?? [];
    const present = [lead[field], wording[field]].filter(Boolean);
    const chosen = [...sides, ...present].find((each) => isSameValue(field, each, value));
    if (chosen !== undefined) kept[field] = chosen;
    else if (value === "")
      throw new InputError(`${field} is empty`, phrase("refusal.form.empty", { field: fieldName(field) }));
    else if (field === "grade") typed.grade = await gradeOf(tx, value, lead.ownGrade === true);
    else if (field === "nearestStation") typed.nearestStation = await stationOf(tx, value, lead);
    else typed.description = value;
  }

  const values = kind.correctionAsWritten?.(typed) ?? typed;
  const changes = differing(values, lead);
  const station = changes.nearestStation;
  if (station && station === stationThatPushed(source, history))
    throw new InputError(
      `nearestStation "${station}" is the station that pushed the lead, which would mean a dead end`,
      phrase("refusal.station.pushedIt", { station }),
    );
  const isChanged = Object.keys(changes).length > 0;
  const refusal =
    (isChanged && kind.correctionRefusal?.(lead, changes)) ||
    (station && (await lackOfRoom(tx, source, history, station)));
  if (refusal) throw new InputError(refusal.message, refusal.phrase);
  return { ...kept, ...values };
}

/** Without a receipt, a line that has taken a correction cannot be told from one that was given those values by hand. */
export function checkUndoOfEdit(lead: SourceQm, history: readonly LoggedEvent[], id: string): void {
  const edit = editsOf(history).find((each) => each.id === id);
  if (!edit || carries(lead, edit)) return;
  const isInLine = givenFields(edit).some(
    ([field, value]) =>
      isSameValue(field, value, lead[field]) && !isSameValue(field, value, edit.seen.line[field]),
  );
  if (isInLine)
    throw new ConflictError(
      "the correction is in the lead's file now: correct it again instead",
      phrase("refusal.undo.correctionWritten"),
    );
}
