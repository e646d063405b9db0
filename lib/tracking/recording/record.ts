import { ConflictError, InputError, NotFoundError } from "../../base/problems/user-error";
import { obstacleTo } from "../../formats/registry";
import { type EventFields, type LoggedEvent, publicEvent } from "../../model/history/logged-event";
import { decisions, notUndone, standing } from "../../model/history/standing";
import type { QmEvent } from "../../model/qm/events";
import { isUnwritten, sourceLineOf, type SourceQm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { dotted } from "../../model/survey/names";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { whereaboutsOf } from "../../store/queries/places";
import { forgetDoubt } from "../../store/queries/problems";
import { lockSources, saveStandings } from "../../store/queries/sources";
import { resolveStation } from "../../store/queries/stations";
import type { EventRequest } from "./event-request";
import { newEvent } from "./new-event";

export interface Recorded {
  event: QmEvent;
  qm: TrackedQm;
  /** The tick that already stood when this one arrived. Both are kept. */
  alreadyTicked: QmEvent | null;
  warning: string | null;
}

/** How long the same form, sent again with no `requestId`, is taken for a repeat. */
const REPEAT_WINDOW_MS = 60_000;

interface Tick {
  fields: Pick<QmEvent, "outcome" | "resolutionStation">;
  warning: string | null;
}

async function tickOf(tx: Tx, lead: SourceQm, request: EventRequest): Promise<Tick> {
  const deadEnd: Tick = {
    fields: { outcome: "dead-end", resolutionStation: lead.nearestStation },
    warning: null,
  };
  const typed = request.resolutionStation && dotted(request.resolutionStation);
  if (request.outcome === "dead-end") return deadEnd;
  if (!typed) return { fields: { outcome: "pushed", resolutionStation: null }, warning: null };

  if (!/^[^\s.;@\p{C}]+(\.[^\s.;@\p{C}]+)+$/u.test(typed)) {
    throw new InputError(
      `resolutionStation "${request.resolutionStation}" is not of the form survey.station, such as deeprift.12, or 12@deeprift`,
    );
  }
  const station = await resolveStation(tx, typed, lead);
  if ((station ?? typed) === lead.nearestStation) {
    if (!request.outcome) return deadEnd;
    throw new InputError(
      `${typed} is the QM's own station, which means a dead end: give a station of the survey that pushed it`,
    );
  }
  return {
    fields: { outcome: "pushed", resolutionStation: station ?? typed },
    warning: station ? null : `${typed} is not in the survey data yet. It is kept as you typed it.`,
  };
}

function checkUndo(lead: SourceQm, history: readonly QmEvent[], undoes: string | null): void {
  const events = notUndone(history);
  const undone = events.find(({ id, source }) => id === undoes && source === "app");
  if (!undone || undone.type === "note" || undone.type === "undo")
    throw new ConflictError("that is not a change to this QM that can still be undone");
  if (undone.type === "add" && !isUnwritten(lead))
    throw new ConflictError("the lead is in its survey file now: remove its line there");
  const since = decisions(events.slice(events.indexOf(undone)));
  if (since[0] === undone && since.some(({ source }) => source === "file"))
    throw new ConflictError("the QM's line has changed since: tick or reopen it instead");
}

function dismissalOf({ suggestion }: SourceQm): Pick<QmEvent, "resolutionStation"> {
  if (!suggestion) throw new ConflictError("this QM has no suggestion to dismiss");
  return { resolutionStation: suggestion.resolutionStation };
}

function sameForm(event: LoggedEvent, fields: EventFields): boolean {
  const keys = ["type", "source", "by", "date", "note", "outcome", "resolutionStation", "undoes"] as const;
  return keys.every((key) => event[key] === (fields[key] ?? null));
}

/** A `requestId` that comes back with other content is a form edited after a lost answer, and is recorded too. */
function repeatOf(
  lead: SourceQm,
  history: readonly LoggedEvent[],
  fields: EventFields,
): LoggedEvent | undefined {
  const candidates = fields.requestId
    ? history.filter((event) => event.requestId === fields.requestId)
    : history
        .slice(-1)
        .filter(
          (event) =>
            Date.now() - Date.parse(event.at) < REPEAT_WINDOW_MS && event.sourceLine === sourceLineOf(lead),
        );
  return candidates.find((event) => sameForm(event, fields));
}

/** Adds what a person did to a QM's history. It is committed when this returns. */
export async function recordEvent(db: Db, id: string, request: EventRequest): Promise<Recorded> {
  return inTransaction(db, async (tx) => {
    const [source] = await lockSources(tx, [id]);
    if (!source) throw new NotFoundError(`there is no QM with the id "${id}"`);
    const history = (await historiesOf(tx, [id])).get(id) ?? [];

    const { type, by, date, note, requestId } = request;
    const tick = type === "tick" ? await tickOf(tx, source.lead, request) : null;
    const undoes = type === "undo" ? request.undoes : null;
    const fields: EventFields = {
      type,
      source: "app",
      by,
      date,
      note,
      requestId,
      undoes,
      ...tick?.fields,
      ...(type === "dismiss" && dismissalOf(source.lead)),
    };

    let event = repeatOf(source.lead, history, fields);
    if (!event) {
      if (type === "undo") checkUndo(source.lead, history, undoes);
      event = newEvent(source.lead, history, fields);
      history.push(event);
      await appendEvents(tx, [{ qmId: id, event }]);
      // Whoever acts on a doubtful QM has seen the doubt, and settles it.
      if (source.doubt) await forgetDoubt(tx, id);
      source.doubt = null;
      await saveStandings(tx, [{ source, history }]);
    }

    const earlier = history.slice(0, history.indexOf(event));
    const stood = tick && standing(source, earlier, obstacleTo).status === "completed";
    const previous = stood ? decisions(earlier).at(-1) : undefined;
    const inFile = stood && !previous ? `${source.lead.file} already has this QM as completed.` : null;
    return {
      event: publicEvent(event),
      qm: {
        ...standing(source, history, obstacleTo),
        whereabouts: await whereaboutsOf(tx, source.lead.nearestStation),
      },
      alreadyTicked: previous ? publicEvent(previous) : null,
      warning: inFile ?? tick?.warning ?? null,
    };
  });
}
