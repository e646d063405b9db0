import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import { renderUnicodeCompact } from "uqr";
import { isLoopback } from "../access/settings";
import { LISTENING_HEADER } from "../site/listening";

/** Adapters of virtual machines and containers, which no phone is on. */
const VIRTUAL = /^(?:docker|br-|veth|virbr|vmnet|vboxnet|vEthernet|utun|tun)/i;

export interface Addresses {
  /** To open on this machine. */
  own: string;
  /** For other devices, likeliest first. */
  shared: string[];
}

export function addressesOf(host: string, port: number, interfaces = networkInterfaces): Addresses {
  const url = (address: string): string => `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
  if (!["0.0.0.0", "::", ""].includes(host))
    return { own: url(host), shared: isLoopback(host) ? [] : [url(host)] };
  const shared = Object.entries(interfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) =>
      addresses.filter(({ internal, family }) => !internal && family === "IPv4"),
    )
    .map(({ address }) => url(address));
  return { own: url("127.0.0.1"), shared };
}

/**
 * The site's address for a page to print. It is the one that the request came by, unless that means only this machine,
 * as `localhost` does. `isShared` is false where there is no better one.
 */
export function addressForPhones(
  headers: Pick<Headers, "get">,
  interfaces = networkInterfaces,
): { origin: string; isShared: boolean } {
  const first = (name: string): string | undefined => headers.get(name)?.split(",")[0]?.trim();
  const [listening = "localhost", port] = headers.get(LISTENING_HEADER)?.split(" ") ?? [];
  const { own, shared } = addressesOf(listening, Number(port), interfaces);
  const scheme = first("x-forwarded-proto") === "https" ? "https" : "http";
  const asked = `${scheme}://${first("x-forwarded-host") ?? first("host") ?? ""}`;
  const { origin, hostname } = new URL(URL.canParse(asked) ? asked : own);
  const isOnlyHere = isLoopback(hostname) || ["0.0.0.0", "[::]"].includes(hostname);
  if (!isOnlyHere) return { origin, isShared: true };
  return { origin: shared[0] ?? origin, isShared: shared.length > 0 };
}

/** What to show people with phones. */
export function invitation([first, ...others]: readonly string[]): string {
  if (!first)
    return "This machine is on no network, so phones cannot reach it yet. Join the Wi-Fi and start again.";
  const also = others.length > 0 ? ` (or ${others.join(", ")})` : "";
  return `On the same network, open ${first}${also} or scan:\n${renderUnicodeCompact(first, { border: 2 })}`;
}
