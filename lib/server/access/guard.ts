import { isUtf8 } from "node:buffer";
import type { IncomingMessage, ServerResponse } from "node:http";
import { answerSwitch } from "../language/switch";
import { refuse } from "../site/refuse";
import type { Handler } from "../site/site";
import { passphraseJudge } from "./guesses";
import { answerLogin, answerLogout, askForPassphrase } from "./login";
import { foreignHost, isCrossSite } from "./origin";
import { sessions } from "./session";
import type { AccessSettings } from "./settings";
import { type Visitor, VISITOR_HEADER } from "./visitor";

/** Says who is asking, or answers the request itself and gives null. */
type Admit = (request: IncomingMessage, response: ServerResponse) => Promise<Visitor | null>;

/** Node reads a header as Latin-1, which is what `fetch` sends; `curl` sends UTF-8. */
function bearerOf({ headers }: IncomingMessage): string | undefined {
  const token = /^Bearer (.*)$/i.exec(headers.authorization ?? "")?.[1];
  const bytes = Buffer.from(token ?? "", "latin1");
  return token !== undefined && isUtf8(bytes) ? bytes.toString() : token;
}

const admitLocal: Admit = async (request, response) => {
  const fault = foreignHost(request.headers);
  if (fault) refuse(response, 403, fault);
  return fault ? null : "local";
};

function admitMembers(
  passphrase: string,
  { publicRead, behindProxy }: AccessSettings,
  secret: string,
): Admit {
  const sessionOf = sessions(secret, passphrase);
  const judge = passphraseJudge(passphrase, behindProxy);
  return async (request, response) => {
    const session = await sessionOf(request, response);
    const path = request.url?.split("?", 1)[0];
    const bearer = bearerOf(request);
    if (path === "/login") await answerLogin(request, response, session, judge);
    else if (path === "/logout" && request.method === "POST") answerLogout(response, session);
    else if (session.member) return "member";
    else if (bearer !== undefined) {
      const verdict = await judge(request, bearer);
      if (verdict.right) return "member";
      await askForPassphrase(request, response, verdict);
    } else if (publicRead && (request.method === "GET" || request.method === "HEAD")) return "reader";
    else await askForPassphrase(request, response, null);
    return null;
  };
}

/** The one place that decides who may do what. It stands before the whole site, so no route can be left open. */
export function guarded(site: Handler, settings: AccessSettings, secret: string): Handler {
  const admit =
    settings.passphrase === null ? admitLocal : admitMembers(settings.passphrase, settings, secret);
  return async (request, response) => {
    if (isCrossSite(request.headers))
      return refuse(response, 403, "requests from other websites are refused");
    // The sign-in page has the switch too. It reads and changes nothing on the server.
    if (request.url?.split("?", 1)[0] === "/language") return answerSwitch(request, response);
    const visitor = await admit(request, response);
    if (!visitor) return;
    request.headers[VISITOR_HEADER] = visitor;
    await site(request, response);
  };
}
