import { z } from "zod";
import { idOfAdded } from "../../analysis/identity/new-id";
import { InputError } from "../../base/problems/user-error";
import { oneLine } from "../../base/text/printable";
import { phrase } from "../../base/words/phrase";
import { newLeadsIn, obstacleTo } from "../../formats/registry";
import { NO_DOUBT } from "../../model/history/doubts";
import { standing } from "../../model/history/standing";
import { notUndone } from "../../model/qm/events";
import { FIELD_LIMITS } from "../../model/qm/field-limits";
import { normaliseGrade } from "../../model/qm/grades";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { dotted } from "../../model/survey/names";
import { StationIndex } from "../../model/survey/station-index";
import type { Survey } from "../../model/survey/survey";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { nextQmName, requireSurvey } from "../../store/queries/next-number";
import { whereaboutsOf } from "../../store/queries/places";
import { saveQms } from "../../store/queries/sources";
import { findSurvey } from "../../store/queries/surveys";
import { systemOf } from "../../store/queries/systems";
import { placeNewQms } from "../placing/places";
import { optional, personName, realDay, typedText } from "./event-request";
import { gradeOf } from "./grade";
import { leadsOfSurvey, type SurveyLead, takingUpRoom } from "./leads-of-survey";
import { newEvent } from "./new-event";
import { unwrittenLead } from "./unwritten-lead";
import { validated } from "./validated";

const required = (most: number): z.ZodType<string, string> =>
  typedText(most).refine(Boolean, { error: "refusal.form.empty" });

const leadRequest = z.object(
  {
    survey: required(FIELD_LIMITS.survey),
    nearestStation: required(FIELD_LIMITS.resolutionStation),
    grade: required(FIELD_LIMITS.grade).transform(normaliseGrade),
    description: required(FIELD_LIMITS.description).transform(oneLine),
    by: personName,
    day: realDay,
    cave: optional(typedText(FIELD_LIMITS.survey)),
    requestId: optional(typedText(FIELD_LIMITS.requestId)),
  },
  "the body must be a JSON object",
);

export type LeadRequest = z.infer<typeof leadRequest>;

export function parseLeadRequest(body: unknown): LeadRequest {
  return validated(leadRequest, body);
}

function stationOf(survey: Survey, typed: string): string {
  const index = new StationIndex([survey]);
  const [station] = index.findDotted(dotted(typed), survey);
  if (!station) {
    const advice = index.advise(typed, survey);
    throw new InputError(
      `nearestStation "${typed}" is not in this survey: ${advice.message}`,
      phrase("refusal.station.notInSurvey", { typed, advice: advice.phrase }),
    );
  }
  return station.name.slice(survey.name === "" ? 0 : survey.name.length + 1);
}

function isSameLead(a: SourceQm, b: SourceQm): boolean {
  return a.nearestStation === b.nearestStation && a.grade === b.grade && a.description === b.description;
}

export interface Added {
  qm: TrackedQm;
  /** The event that added it. Null where the files had that very lead already. */
  addEvent: string | null;
}

/**
 * The lead that the site shows in these very words, or that was added in them and has been corrected since, as when a
 * form is sent again. A lead of the files that has been corrected away from them is another lead.
 */
async function twinOf(tx: Tx, lead: SourceQm, others: readonly SurveyLead[]): Promise<Added | null> {
  const shownAlike = others.filter(({ shown }) => isSameLead(shown, lead));
  const addedAlike = others.filter(({ source }) => isUnwritten(source.lead) && isSameLead(source.lead, lead));
  const twin = [...shownAlike, ...addedAlike][0]?.source;
  if (!twin) return null;
  const history = (await historiesOf(tx, [twin.id])).get(twin.id) ?? [];
  const add = notUndone(history).find(({ type }) => type === "add");
  return { qm: standing(twin, history, obstacleTo), addEvent: add?.id ?? null };
}

interface Particulars {
  /** The line of the remark that the lead is made from, which its `add` event keeps. */
  madeFrom?: string | null;
  /** The id for that event, where the sender chose one. */
  eventId?: string;
}

export async function storeLead(
  tx: Tx,
  request: LeadRequest,
  { madeFrom = null, eventId }: Particulars = {},
): Promise<Added> {
  // Neither an ingest nor another new lead may take the number meanwhile.
  await lockIngest(tx);
  const { description, by, day, requestId } = request;
  const survey = await findSurvey(tx, await requireSurvey(tx, request.survey, request.cave ?? undefined));
  if (!survey.cave)
    throw new InputError(
      `survey ${survey.name} is in no cave`,
      phrase("refusal.surveyInNoCave", { survey: survey.name }),
    );
  const newLeads = newLeadsIn(survey);
  if (!newLeads)
    throw new InputError(
      `qmtrack cannot write ${survey.file}: add the lead there yourself`,
      phrase("refusal.notWritable", { file: survey.file }),
    );
  const grade = await gradeOf(tx, request.grade, newLeads.takesOwnGrades);

  const name = await nextQmName(tx, survey.name);
  const lead = unwrittenLead(survey, newLeads, stationOf(survey, request.nearestStation), {
    name,
    grade,
    description,
  });
  const others = await leadsOfSurvey(tx, lead.survey);
  const twin = await twinOf(tx, lead, others);
  if (twin) return twin;
  const refusal = newLeads.refusal?.(lead, survey, takingUpRoom(others), madeFrom);
  if (refusal) throw new InputError(refusal.message, refusal.phrase);

  const event = newEvent(lead, [], {
    type: "add",
    source: "app",
    by,
    requestId,
    sourceLine: madeFrom,
    grade,
    description,
    nearestStation: lead.nearestStation,
    ...(day && { day }),
    ...(eventId && { id: eventId }),
  });
  const source = { id: idOfAdded(event.id), lead, removed: false, ...NO_DOUBT };
  await saveQms(tx, [{ source, history: [event] }]);
  await appendEvents(tx, [{ qmId: source.id, event }]);
  return { qm: standing(source, [event], obstacleTo), addEvent: event.id };
}

/** A lead that has just been committed, with its system and whereabouts. */
export async function placed(db: Db, qm: TrackedQm): Promise<TrackedQm> {
  // The lead is safe by now, and the next ingest places it if this cannot.
  await placeNewQms(db).catch(console.error);
  return {
    ...qm,
    system: await systemOf(db, qm.cave),
    whereabouts: await whereaboutsOf(db, qm.nearestStation),
  };
}

/** Adds a lead to a survey, under the next free number. It is committed when this returns. */
export async function addLead(db: Db, request: LeadRequest, eventId?: string): Promise<TrackedQm> {
  return placed(db, (await inTransaction(db, (tx) => storeLead(tx, request, { eventId }))).qm);
}
