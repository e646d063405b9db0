import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { RateLimiterMemory } from "rate-limiter-flexible";

const WRONG_GUESSES = 10;
const WINDOW_SECONDS = 5 * 60;

export type Verdict = { right: true } | { right: false; waitSeconds: number | null };
export type Judge = (request: IncomingMessage, guess: string) => Promise<Verdict>;

/** Phones add a space after a word, and compose accents in different ways. */
function digest(passphrase: string): Buffer {
  return createHash("sha256").update(passphrase.trim().normalize("NFC")).digest();
}

/** Only the last entry of X-Forwarded-For is the proxy's own; a client can write the others. */
function clientOf({ headers, socket }: IncomingMessage, behindProxy: boolean): string {
  const forwarded = behindProxy
    ? String(headers["x-forwarded-for"] ?? "")
        .split(",")
        .at(-1)
        ?.trim()
    : "";
  return forwarded || (socket.remoteAddress ?? "");
}

/** Checks guesses. A client that has made too many wrong ones is not told about the next, right or wrong. */
export function passphraseJudge(passphrase: string, behindProxy: boolean): Judge {
  const wanted = digest(passphrase);
  const limiter = new RateLimiterMemory({ points: WRONG_GUESSES, duration: WINDOW_SECONDS });
  return async (request, guess) => {
    const client = clientOf(request, behindProxy);
    const right = timingSafeEqual(digest(guess), wanted);
    const wrong = await (right ? limiter.get(client) : limiter.penalty(client));
    const earlier = (wrong?.consumedPoints ?? 0) - (right ? 0 : 1);
    if (wrong && wrong.msBeforeNext > 0 && earlier >= WRONG_GUESSES)
      return { right: false, waitSeconds: Math.ceil(wrong.msBeforeNext / 1000) };
    return right ? { right } : { right, waitSeconds: null };
  };
}
