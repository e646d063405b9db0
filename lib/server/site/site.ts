import { existsSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type createNext from "next";
import { UserError } from "../../base/problems/user-error";
import { packageFile } from "../../base/package-files";
import { LISTENING_HEADER } from "./listening";
import { requireFromBuild } from "./own-packages";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/**
 * The settings of the build, as JSON for an environment variable, which on Windows holds only 32,767 characters. Their
 * `env` is far longer, and is already written into the built code.
 */
export function builtSettings(): string {
  const manifest = packageFile(".next", "required-server-files.json");
  if (!existsSync(manifest)) throw new UserError("The site is not built. Run `npm run build`.");
  const { config } = JSON.parse(readFileSync(manifest, "utf8")) as { config: object };
  return JSON.stringify({ ...config, env: {} });
}

/** Loads the built Next app, which reads DATABASE_URL and QMTRACK_REPOSITORY from the environment. */
export async function loadSite(hostname: string, port: number): Promise<Handler> {
  Object.assign(process.env, {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // As in Next's standalone server: the settings come from the build, so no compiler is loaded to read them.
    __NEXT_PRIVATE_STANDALONE_CONFIG: builtSettings(),
  });
  const next = requireFromBuild(packageFile(".next"))("next") as typeof createNext;
  // Next listens for WebSocket upgrades on the server that it is given, which would pass by the guard on ours.
  const app = next({ dev: false, dir: packageFile(), hostname, port, httpServer: createServer() });
  // Next reports its own start-up on stdout, where scripts look for the site's address.
  const { log } = console;
  console.log = () => undefined;
  await app.prepare().finally(() => (console.log = log));
  const handle = app.getRequestHandler();
  return (request, response) => {
    request.headers[LISTENING_HEADER] = `${hostname} ${port}`;
    return handle(request, response);
  };
}
