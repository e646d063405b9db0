import { ConflictError, InputError, NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { type Said, told } from "../../base/words/said";
import type { Words } from "../../base/words/words";
import { leadKindOf, obstacleTo } from "../../formats/registry";
import { corrected, correctionsOf } from "../../model/history/corrections";
import { NO_DOUBT } from "../../model/history/doubts";
import {
  type EventFields,
  lastToArrive,
  type LoggedEvent,
  publicEvent,
} from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { standing, withVerdict } from "../../model/history/standing";
import { verdictOf } from "../../model/history/verdict";
import { saysItIsDone } from "../../model/kinds/said-done";
import { isCorrection, isDecision, notUndone, type QmEvent } from "../../model/qm/events";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { dotted } from "../../model/survey/names";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { whereaboutsOf } from "../../store/queries/places";
import { forgetDoubts, lockSources, saveStandings } from "../../store/queries/sources";
import { resolveStation } from "../../store/queries/stations";
import { systemOf } from "../../store/queries/systems";
import { placed } from "./add-lead";
import { checkUndoOfEdit, editedValues, editFields } from "./edit";
import type { EventRequest } from "./event-request";
import { heirOf, movedNote, moveHistory } from "./move-history";
import { decisionsSeen, newEvent, type Origin, seenUpTo } from "./new-event";
import { repeatOf } from "./repeats";

export interface Recorded {
  event: QmEvent;
  qm: TrackedQm;
  /** The tick that already stood when this one arrived. Both are kept. */
  alreadyTicked: QmEvent | null;
  warning: string | null;
}

export const DISPUTED: Said = {
  message: "Someone decided otherwise without knowing of this. Both are kept: choose one under Attention.",
  phrase: phrase("refusal.warning.disputed"),
};

interface Tick {
  fields: Pick<QmEvent, "outcome" | "resolutionStation">;
  warning: Said | null;
}

const WITH_SURVEY = /^[^\s.;@\p{C}]+(\.[^\s.;@\p{C}]+)+$/u;
const LETTERS_AND_NUMBER = /^\p{L}+\d[\p{L}\d]*$/u;

/** The lists of clubs that name no surveys, as in Compass, call a station just `A12`. A QM line could not hold that. */
async function isWholeName(tx: Tx, typed: string, lead: SourceQm): Promise<boolean> {
  const isListed = ["row", "cave-number"].includes(leadKindOf(lead).recognisedBy);
  return isListed && (LETTERS_AND_NUMBER.test(typed) || (await resolveStation(tx, typed, lead)) === typed);
}

async function tickOf(tx: Tx, lead: SourceQm, request: EventRequest): Promise<Tick> {
  const deadEnd: Tick = {
    fields: { outcome: "dead-end", resolutionStation: lead.nearestStation },
    warning: null,
  };
  const typed = request.resolutionStation && dotted(request.resolutionStation);
  if (request.outcome === "dead-end") return deadEnd;
  if (!typed) return { fields: { outcome: "pushed", resolutionStation: null }, warning: null };

  if (!WITH_SURVEY.test(typed) && !(await isWholeName(tx, typed, lead))) {
    throw new InputError(
      `resolutionStation "${request.resolutionStation}" is not of the form survey.station, such as deeprift.12, or 12@deeprift`,
      phrase("refusal.station.form", { typed: request.resolutionStation ?? typed }),
    );
  }
  const station = await resolveStation(tx, typed, lead);
  if ((station ?? typed) === lead.nearestStation) {
    if (!request.outcome) return deadEnd;
    throw new InputError(
      `${typed} is the QM's own station, which means a dead end: give a station of the survey that pushed it`,
      phrase("refusal.station.own", { typed }),
    );
  }
  return {
    fields: { outcome: "pushed", resolutionStation: station ?? typed },
    warning: station
      ? null
      : {
          message: `${typed} is not in the survey data yet. It is kept as you typed it.`,
          phrase: phrase("refusal.warning.newStation", { typed }),
        },
  };
}

function checkUndo(source: QmSource, history: readonly LoggedEvent[], undoes: string | null): void {
  const events = notUndone(history);
  const undone = events.find(({ id, source }) => id === undoes && source === "app");
  if (!undone || undone.type === "note" || undone.type === "undo" || undone.type === "settle")
    throw new ConflictError(
      "that is not a change to this QM that can still be undone",
      phrase("refusal.undo.tooLate"),
    );
  if (undone.type === "add" && !isUnwritten(source.lead))
    throw new ConflictError(
      "the lead is in its survey file now: remove its line there, and then undo this",
      phrase("refusal.undo.leadWritten"),
    );
  if (undone.type === "edit") checkUndoOfEdit(source.lead, history, undone.id);
  const since = isDecision(undone) ? events.slice(events.indexOf(undone)) : [];
  const lineChanged = since.some((event) => event.source === "file" && isDecision(event));
  if (
    lineChanged &&
    !isUnwritten(source.lead) &&
    withVerdict(source.lead, history, obstacleTo).pending === null
  )
    throw new ConflictError(
      "the QM's line has changed since: tick or reopen it instead",
      phrase("refusal.undo.lineChanged"),
    );
}

function dismissalOf({ suggestion }: SourceQm): Pick<QmEvent, "resolutionStation"> {
  if (!suggestion)
    throw new ConflictError("this QM has no suggestion to dismiss", phrase("refusal.noSuggestion"));
  return { resolutionStation: suggestion.resolutionStation };
}

function keepingOpen(qm: TrackedQm): Pick<QmEvent, "description"> {
  if (qm.status !== "open")
    throw new ConflictError(
      `this QM is ${qm.status}, so it cannot be kept open`,
      phrase(`refusal.keepOpen.${qm.status}`),
    );
  if (!saysItIsDone(qm))
    throw new ConflictError(
      "this QM's description does not say that it has been done",
      phrase("refusal.keepOpen.notSaidDone"),
    );
  return { description: qm.description };
}

/** The tick that stood when another arrived, or else word that the file had it as completed from the start. */
function tickedBefore(
  source: QmSource,
  earlier: readonly LoggedEvent[],
): { alreadyTicked: QmEvent | null; warning: Said | null } {
  if (standing(source, earlier, obstacleTo).status !== "completed")
    return { alreadyTicked: null, warning: null };
  const tick =
    verdictOf(source.lead, earlier).decision ?? notUndone(earlier).findLast(({ type }) => type === "tick");
  if (tick) return { alreadyTicked: publicEvent(tick), warning: null };
  const { file } = source.lead;
  const message = `${file} already has this QM as completed.`;
  return { alreadyTicked: null, warning: { message, phrase: phrase("refusal.warning.completed", { file }) } };
}

/** Adds what a person did to a QM's history. It is committed when this returns. */
export async function recordEvent(
  db: Db,
  id: string,
  request: EventRequest,
  origin?: Origin,
  words?: Words,
): Promise<Recorded> {
  const recorded = await inTransaction(db, async (tx): Promise<Recorded> => {
    const { type, by, date, day, note, requestId, basedOn } = request;
    const moveTo = type === "settle" ? request.moveTo : null;
    const locked = await lockSources(tx, moveTo ? [id, moveTo] : [id]);
    const source = locked.find((each) => each.id === id);
    if (!source)
      throw new NotFoundError(`there is no QM with the id "${id}"`, phrase("refusal.noQm", { id }));
    const history = (await historiesOf(tx, [id])).get(id) ?? [];

    const tick =
      type === "tick"
        ? await tickOf(tx, corrected(source.lead, correctionsOf(source.lead, history)), request)
        : null;
    const values = type === "edit" ? await editedValues(tx, source, history, request) : null;
    const seen = seenUpTo(basedOn, history, origin?.follows);
    const undoes = type === "undo" ? request.undoes : null;
    const heir = moveTo ? heirOf(source, locked, moveTo) : null;
    const fields: EventFields = {
      type,
      source: "app",
      by,
      date,
      note: heir ? movedNote(heir, note) : note,
      requestId,
      undoes,
      ...(day && { day }),
      ...(values ? editFields(values, source.lead, history, seen) : decisionsSeen(seen, history)),
      ...(origin && { id: origin.id }),
      ...tick?.fields,
      ...(type === "dismiss" && dismissalOf(source.lead)),
      ...(type === "keep-open" && keepingOpen(standing(source, history, obstacleTo))),
    };

    let event = repeatOf(source.lead, history, fields);
    if (!event) {
      if (type === "undo") checkUndo(source, history, undoes);
      const isUpToDate = basedOn === undefined || basedOn === lastToArrive(history);
      event = newEvent(source.lead, history, fields);
      const withdrawals = heir ? await moveHistory(tx, { source, history }, heir, event) : [];
      history.push(event, ...withdrawals);
      await appendEvents(
        tx,
        [event, ...withdrawals].map((each) => ({ qmId: id, event: each })),
      );
      // Whoever acts on a doubtful QM as it now is has seen the doubt, and settles it.
      if (type === "settle" || (source.doubt && isUpToDate)) {
        await forgetDoubts(tx, { on: heir ? [id, heir.id] : [id], about: type === "settle" ? [id] : [] });
        Object.assign(source, NO_DOUBT);
      }
      await saveStandings(tx, [{ source, history }]);
    }

    const qm = standing(source, history, obstacleTo);
    const before = tick && tickedBefore(source, history.slice(0, history.indexOf(event)));
    const disputed =
      (isDecision(event) || isCorrection(event)) && qm.pending === "disputed" ? DISPUTED : null;
    const warning = disputed ?? before?.warning ?? tick?.warning;
    return {
      event: publicEvent(event),
      qm: {
        ...qm,
        system: await systemOf(tx, qm.cave),
        whereabouts: await whereaboutsOf(tx, qm.nearestStation),
      },
      alreadyTicked: before?.alreadyTicked ?? null,
      warning: warning ? told(warning, words) : null,
    };
  });
  const mayHaveMoved = ["edit", "undo", "settle"].includes(request.type);
  return mayHaveMoved ? { ...recorded, qm: await placed(db, recorded.qm) } : recorded;
}
