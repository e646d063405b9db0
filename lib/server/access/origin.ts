import type { IncomingHttpHeaders } from "node:http";
import { isLoopback } from "./settings";

function parsed(url: string): URL | null {
  return URL.canParse(url) ? new URL(url) : null;
}

/**
 * Why a site with no login must refuse this request, or null. Another website can point a name of its own at
 * 127.0.0.1, but cannot make the browser call it `localhost`.
 */
export function foreignHost(headers: IncomingHttpHeaders): string | null {
  if (!isLoopback((headers.host ?? "").replace(/:\d+$/, "")))
    return "this site answers only to localhost; to serve it under another name, set QMTRACK_PASSPHRASE";
  if (headers["x-forwarded-for"] ?? headers["x-real-ip"] ?? headers.forwarded)
    return "this request came through a proxy; to serve the site that way, set QMTRACK_PASSPHRASE";
  return null;
}

/** Whether another website made the request. Following a link from one is fine: it gets to see nothing. */
export function isCrossSite(headers: IncomingHttpHeaders): boolean {
  const site = headers["sec-fetch-site"];
  if (headers.origin === undefined)
    return (site === "cross-site" || site === "same-site") && headers["sec-fetch-mode"] !== "navigate";
  // Browsers send this only over https and to localhost. It holds even where a proxy has rewritten Host.
  if (site === "same-origin") return false;
  const origin = parsed(headers.origin);
  const hosts = [headers.host, ...String(headers["x-forwarded-host"] ?? "").split(",")];
  return (
    !origin ||
    !hosts.some((host) => host && parsed(`${origin.protocol}//${host.trim()}`)?.origin === origin.origin)
  );
}
