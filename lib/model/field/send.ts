import { FOR_READER } from "../../base/words/said";
import type { Confirmation, FieldChange } from "./change";
import { changesTo, leadKey, type Queue, type Queued, waiting } from "./queue";

export const CHANGES_PATH = "/api/field/changes";

/** Long enough for a photo on a poor link. */
const TIME_LIMIT_MS = 60_000;
/** The statuses with which the server says that it understood a change, and will not take it as it is. */
const REFUSALS = [400, 404, 409, 413, 415];

/** Why nothing more can be sent for now. */
export type Halt = "no-answer" | "signed-out";

/** A refusal or warning that comes over the network is in the reader's language. */
export type Answer = { confirmation: Confirmation } | { refusal: string } | { halt: Halt };

export type Send = (change: FieldChange) => Promise<Answer>;

/** Gives up on a server that has gone silent. `AbortSignal.timeout` is too new for some phones. */
export async function inTime<T>(ask: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), TIME_LIMIT_MS);
  try {
    return await ask(giveUp.signal);
  } finally {
    clearTimeout(timer);
  }
}

/** Anything but the server's own word on this very change counts as no answer: a router's sign-in page says 200 too. */
export function sendChange(change: unknown, request: typeof fetch = fetch): Promise<Answer> {
  return inTime(async (signal): Promise<Answer> => {
    const response = await request(CHANGES_PATH, {
      method: "POST",
      headers: { "content-type": "application/json", ...FOR_READER },
      body: JSON.stringify(change),
      signal,
    });
    if (response.status === 401) return { halt: "signed-out" };
    const body = (await response.json()) as Confirmation & { error?: string };
    const isOfThis = typeof body.id === "string" && body.id === (change as Partial<FieldChange> | null)?.id;
    if (response.ok && isOfThis) return { confirmation: body };
    return REFUSALS.includes(response.status) && body.error ? { refusal: body.error } : { halt: "no-answer" };
  }).catch(() => ({ halt: "no-answer" }));
}

/** Sends what waits, oldest first. A refused change stays, is tried again next time, and holds up no other. */
export async function sendWaiting(queue: Queue, send: Send): Promise<Halt | null> {
  for (const { change } of waiting(await queue.read())) {
    const isThis = (each: Queued): boolean => each.change.id === change.id;
    // It may have been taken back while the one before it was on its way.
    if (!waiting(await queue.read()).some(isThis)) continue;
    const answer = await send(change);
    if ("halt" in answer) return answer.halt;
    await queue.update((queued) =>
      queued.map((each) => (isThis(each) && !each.confirmation ? { change: each.change, ...answer } : each)),
    );
  }
  return null;
}

/** Without the changes that a copy shows. What stays then names a new lead by the id that the copy gives it. */
function withoutShown(queued: readonly Queued[], shown: ReadonlySet<string>): Queued[] {
  const staying = queued.filter(({ change }) => !shown.has(change.id));
  return staying.map((each) => {
    const [first] = changesTo(each.change.lead, queued);
    const isNowKnown = first?.change.deed.type === "add" && shown.has(first.change.id);
    return isNowKnown
      ? { ...each, change: { ...each.change, lead: { id: leadKey(each.change.lead, queued) } } }
      : each;
  });
}

/**
 * Sends what waits, and then has `refresh` fetch and store a new copy. It is given the confirmed changes, which that
 * copy will show, so that it can keep their warnings. Only then do they leave the queue.
 */
export async function synchronise(
  queue: Queue,
  send: Send,
  refresh: (confirmed: Queued[]) => Promise<Halt | null>,
): Promise<Halt | null> {
  const halt = await sendWaiting(queue, send);
  if (halt) return halt;
  const confirmed = (await queue.read()).filter(({ confirmation }) => confirmation);
  const failure = await refresh(confirmed);
  if (failure) return failure;
  const shown = new Set(confirmed.map(({ change }) => change.id));
  await queue.update((queued) => withoutShown(queued, shown));
  return null;
}
