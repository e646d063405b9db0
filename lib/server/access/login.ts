import type { IncomingMessage, ServerResponse } from "node:http";
import { english } from "../../base/languages/catalogues";
import { type Phrase, phrase } from "../../base/words/phrase";
import { readerWords } from "../language/choice";
import { ownPath } from "../site/own-path";
import { refuse } from "../site/refuse";
import type { Judge, Verdict } from "./guesses";
import { loginPage } from "./login-page";
import type { Session } from "./session";

const MOST_FORM_LENGTH = 16_384;

async function sendLoginPage(
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  next: string | null,
  error: Phrase | null,
): Promise<void> {
  const words = await readerWords({ get: (name) => request.headers[name]?.toString() ?? null });
  response.writeHead(status, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" });
  response.end(loginPage(ownPath(next), error, words));
}

/** Asks for the passphrase: with the form where a person is looking, else as JSON. */
export async function askForPassphrase(
  request: IncomingMessage,
  response: ServerResponse,
  verdict: (Verdict & { right: false }) | null,
  next = request.url ?? null,
): Promise<void> {
  const wait = verdict?.waitSeconds;
  if (wait) response.setHeader("Retry-After", wait);
  else response.setHeader("WWW-Authenticate", "Bearer");
  const wrong = wait
    ? phrase("signIn.wait", { minutes: Math.ceil(wait / 60) })
    : verdict && phrase("signIn.wrong");
  const status = wait ? 429 : 401;
  if (request.headers.accept?.includes("text/html"))
    return sendLoginPage(request, response, status, next, wrong);
  const unasked = "sign in at /login, or send Authorization: Bearer <passphrase>";
  refuse(response, status, wrong ? english().say(wrong) : unasked);
}

async function formOf(request: IncomingMessage): Promise<URLSearchParams | null> {
  let body = "";
  for await (const chunk of request.setEncoding("utf8").iterator({ destroyOnReturn: false })) {
    body += chunk;
    if (body.length > MOST_FORM_LENGTH) return null;
  }
  return new URLSearchParams(body);
}

export async function answerLogin(
  request: IncomingMessage,
  response: ServerResponse,
  session: Session,
  judge: Judge,
): Promise<void> {
  if (request.method !== "POST")
    return sendLoginPage(
      request,
      response,
      200,
      new URLSearchParams(request.url?.split("?")[1]).get("next"),
      null,
    );
  const form = await formOf(request);
  if (!form) return refuse(response, 413, `the form is longer than ${MOST_FORM_LENGTH} characters`);
  const verdict = await judge(request, form.get("passphrase") ?? "");
  if (!verdict.right) return askForPassphrase(request, response, verdict, form.get("next"));
  session.member = true;
  await session.save();
  response.writeHead(303, { Location: ownPath(form.get("next")) }).end();
}

export function answerLogout(response: ServerResponse, session: Session): void {
  session.destroy();
  response.writeHead(303, { Location: "/" }).end();
}
