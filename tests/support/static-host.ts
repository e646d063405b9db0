import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { afterFile } from "./cleanup";

const TYPES = { ".html": "text/html", ".svg": "image/svg+xml" };

/** Serves a folder under `subPath`, which has a slash at each end, and nothing elsewhere. Gives its URL. */
export async function hostFolder(folder: string, subPath: string) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body =
      path.startsWith(subPath) &&
      (await readFile(join(folder, path.slice(subPath.length))).catch(() => false));
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "text/plain" });
    response.end(body || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterFile(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`;
}
