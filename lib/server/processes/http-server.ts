import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setSecurityHeaders } from "../access/security-headers";
import { messageOf, UserError } from "../../base/problems/user-error";
import { withoutTroggleSlash } from "../troggle/trailing-slash";
import { refuse } from "../site/refuse";
import type { Handler } from "../site/site";
import { compress } from "./compress";

const CLOSING_GRACE_MS = 2000;

export interface HttpServer {
  port: number;
  /** Starts answering. Requests that came earlier have been waiting. */
  answerWith(handler: Handler): void;
  close(): Promise<void>;
}

function explain(error: unknown, host: string, port: number): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case "EADDRINUSE":
      return `Port ${port} is already in use on ${host}, perhaps by another qmtrack serve. Stop that, or choose another with --port.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`;
  }
}

function isDecodable(url: string): boolean {
  try {
    decodeURIComponent(url.split("?", 1)[0] ?? "");
    return true;
  } catch {
    return false;
  }
}

/** Takes the port. Every request to the site passes through here. */
export async function listen(host: string, wantedPort: number): Promise<HttpServer> {
  let answerWith!: (handler: Handler) => void;
  const handler = new Promise<Handler>((resolve) => (answerWith = resolve));

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    setSecurityHeaders(request, response);
    // Next answers a bare 500 to a path such as /cave/100%.
    if (!isDecodable(request.url ?? ""))
      return refuse(response, 400, "the address has a % that encodes nothing");
    request.url &&= withoutTroggleSlash(request.url);
    try {
      const handle = await handler;
      await handle(request, response);
    } catch (error) {
      console.error(error);
      if (response.headersSent) return void response.destroy();
      refuse(response, 500, "the server failed; its log says why");
    }
  }

  const server = createServer((request, response) =>
    compress(request, response, () => void answer(request, response)),
  );
  try {
    await once(server.listen(wantedPort, host), "listening");
  } catch (error) {
    throw new UserError(explain(error, host, wantedPort));
  }
  const { port } = server.address() as AddressInfo;
  return {
    port,
    answerWith,
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), CLOSING_GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(impatience);
    },
  };
}
