import { useRef, useState } from "react";
import type { Saved } from "./action";

const TIME_LIMIT_MS = 20_000;
const NO_ANSWER = "The server did not answer. Nothing you typed is lost: check the Wi-Fi and try again.";

type Fields = Record<string, string | undefined>;

interface Sender {
  send: (qmId: string, fields: Fields) => Promise<void>;
  sending: boolean;
  error: string | null;
}

/** `crypto.randomUUID` exists only on https and localhost, and base camp has neither. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The saved event, or why not. */
async function post(qmId: string, fields: Fields): Promise<Saved | string> {
  try {
    const response = await fetch(`/api/qms/${encodeURIComponent(qmId)}/events`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(fields),
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    });
    const answer = (await response.json()) as Saved & { error?: string };
    return response.ok ? answer : `Not saved: ${answer.error ?? response.statusText}`;
  } catch {
    return NO_ANSWER;
  }
}

/**
 * A request that got no answer may have been saved all the same, so a retry repeats its `requestId`. One that
 * was edited in between gets a new id, or the edit would be dropped as a repeat.
 */
export function useSendEvent(onSaved: (saved: Saved) => void): Sender {
  const requestIds = useRef(new Map<string, string>());
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function send(qmId: string, fields: Fields): Promise<void> {
    if (sending) return;
    const content = JSON.stringify([qmId, fields]);
    const requestId = requestIds.current.get(content) ?? randomId();
    requestIds.current.set(content, requestId);
    setSending(true);
    setError(null);
    const result = await post(qmId, { ...fields, requestId });
    setSending(false);
    if (typeof result === "string") setError(result);
    else onSaved(result);
  }
  return { send, sending, error };
}
