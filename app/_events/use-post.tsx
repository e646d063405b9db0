import { type ReactNode, useRef, useState } from "react";
import { useWords } from "#words";
import { localDay } from "@/lib/base/local-day";
import { randomId } from "@/lib/base/random-id";
import { FOR_READER } from "@/lib/base/words/said";
import { rich } from "../_words/rich";

const TIME_LIMIT_MS = 20_000;
/** The same request this soon after it was saved is a slip of the finger. Later, it is meant. */
const DOUBLE_TAP_MS = 1000;

function NoAnswer(): ReactNode {
  return useWords().t("refusal.noAnswer");
}

function NotSignedIn(): ReactNode {
  return rich(useWords(), "refusal.notSignedIn", {
    link: (text) => (
      <a href="/login" target="_blank">
        {text}
      </a>
    ),
  });
}

function NotSaved({ reason }: { reason: string }): ReactNode {
  return useWords().t("refusal.notSaved", { reason });
}

export const NO_ANSWER = <NoAnswer />;
export const NOT_SIGNED_IN = <NotSignedIn />;

export type Fields = Record<string, string | undefined>;

export interface Sender {
  /** `to` stands in for the usual address. */
  send: (fields: Fields, to?: string) => Promise<void>;
  sending: boolean;
  error: ReactNode;
  clearError: () => void;
}

/** Sends a file as it is, and anything else as JSON. Gives what was saved, or why not. */
export async function post<Saved>(
  url: string,
  body: Blob | object,
  timeLimitMs = TIME_LIMIT_MS,
): Promise<{ saved: Saved } | { error: ReactNode }> {
  try {
    const response = await fetch(url, {
      method: "POST",
      ...(body instanceof Blob
        ? { headers: FOR_READER, body }
        : { headers: { "content-type": "application/json", ...FOR_READER }, body: JSON.stringify(body) }),
      signal: AbortSignal.timeout(timeLimitMs),
    });
    if (response.status === 401) return { error: NOT_SIGNED_IN };
    const answer = (await response.json()) as Saved & { error?: string };
    return response.ok
      ? { saved: answer }
      : { error: <NotSaved reason={answer.error ?? response.statusText} /> };
  } catch {
    return { error: NO_ANSWER };
  }
}

/**
 * A request that got no answer may have been saved all the same, so a retry repeats its `requestId`. One that
 * was edited in between gets a new id, or the edit would be dropped as a repeat. The person's day and
 * what they had `seen` go with each request, and a change in those is no edit.
 */
export function usePost<Saved extends object>(
  url: string,
  onSaved: (saved: Saved) => void,
  seen?: { basedOn: string | null },
): Sender {
  const requestIds = useRef(new Map<string, string>());
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<ReactNode>(null);

  async function send(fields: Fields, to = url): Promise<void> {
    if (sending) return;
    const content = JSON.stringify([to, fields]);
    const requestId = requestIds.current.get(content) ?? randomId();
    requestIds.current.set(content, requestId);
    setSending(true);
    setError(null);
    const result = await post<Saved>(to, { ...fields, ...seen, day: localDay(), requestId });
    setSending(false);
    if ("error" in result) return setError(result.error);
    setTimeout(() => requestIds.current.delete(content), DOUBLE_TAP_MS);
    onSaved(result.saved);
  }
  return { send, sending, error, clearError: () => setError(null) };
}
