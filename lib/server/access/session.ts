import { createHmac } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { getIronSession, type IronSession } from "iron-session";

/** Longer than an expedition. */
const LIFETIME_SECONDS = 90 * 24 * 60 * 60;

export type Session = IronSession<{ member?: true }>;
export type SessionOf = (request: IncomingMessage, response: ServerResponse) => Promise<Session>;

/**
 * The key needs the database's secret, so that nobody can try passphrases by forging cookies, and the
 * passphrase, so that changing it signs everyone out.
 */
export function sessions(secret: string, passphrase: string): SessionOf {
  const derive = (text: string): string => createHmac("sha256", secret).update(text).digest("hex");
  const password = derive(`key ${passphrase}`);
  // Cookies do not tell ports apart, so two sites on one machine need two names.
  const cookieName = `qmtrack-${derive("name").slice(0, 8)}`;
  return async (request, response) => {
    const secure = /^https\b/.test(String(request.headers["x-forwarded-proto"]));
    const options = { password, cookieName, ttl: LIFETIME_SECONDS, cookieOptions: { secure } };
    return getIronSession<{ member?: true }>(request, response, options).catch(() => {
      // The library throws on some mangled cookies, which only mean that nobody is signed in.
      delete request.headers.cookie;
      return getIronSession(request, response, options);
    });
  };
}
