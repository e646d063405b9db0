import { UserError } from "../../base/problems/user-error";

export interface AccessSettings {
  /** Null only on loopback, where there is no login. */
  passphrase: string | null;
  publicRead: boolean;
  /** Whether a proxy in front says who the client is. */
  behindProxy: boolean;
}

/** For a listening address, or the host of a URL. */
export function isLoopback(host: string): boolean {
  return /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

export function accessSettings(
  {
    host,
    publicRead = false,
    behindProxy = false,
  }: { host: string; publicRead?: boolean; behindProxy?: boolean },
  passphrase = process.env.QMTRACK_PASSPHRASE?.trim() || null,
): AccessSettings {
  if (passphrase === null && (behindProxy || !isLoopback(host))) {
    throw new UserError(
      `${behindProxy ? "Behind a proxy" : `On ${host}`} other devices can reach the site, so it needs a passphrase: set QMTRACK_PASSPHRASE.`,
    );
  }
  return { passphrase, publicRead, behindProxy };
}
