// node-postgres reads `sslmode` in its own way: every mode checks the certificate, and none falls back. Hosts write
// their URLs for libpq, so these are put into the terms that make node-postgres do what libpq would.
import { UserError } from "../../base/problems/user-error";

const PLAIN = "sslmode=disable";
const UNCHECKED = "uselibpqcompat=true&sslmode=prefer";
const SIGNER_CHECKED = "uselibpqcompat=true&sslmode=verify-ca";
const FULLY_CHECKED = "sslmode=verify-full";
/** Without an `sslmode`, node-postgres takes its mode from any of these, and is left to. */
const ASKING_FOR_TLS = ["ssl", "sslcert", "sslkey", "sslrootcert", "sslnegotiation"];

/** For each mode, the ways to connect, in the order in which they are tried. */
function waysOf(mode: string, hasOwnRoot: boolean): string[] | undefined {
  switch (mode) {
    case "disable":
      return [PLAIN];
    case "allow":
      return [PLAIN, UNCHECKED];
    case "prefer":
      return [UNCHECKED, PLAIN];
    case "no-verify":
      return [UNCHECKED];
    case "require":
      return [hasOwnRoot ? SIGNER_CHECKED : UNCHECKED];
    case "verify-ca":
      // A public authority signs for anyone, so its signature means nothing without the host's name.
      return [hasOwnRoot ? SIGNER_CHECKED : FULLY_CHECKED];
    case "verify-full":
      return [FULLY_CHECKED];
    default:
      return undefined;
  }
}

/** The URLs to try in turn for one that was written for libpq. Of two like parameters, node-postgres takes the later. */
export function urlsToTry(url: string): string[] {
  const query = /\?(.*)/s.exec(url)?.[1];
  const given = new URLSearchParams(query);
  const extended = (...parameters: string[]): string =>
    `${url}${query === undefined ? "?" : "&"}${parameters.join("&")}`;
  const root = given.get("sslrootcert") || process.env.PGSSLROOTCERT;
  // This is no file, but libpq's word for the public authorities.
  if (root === "system") return [extended(FULLY_CHECKED, "sslrootcert=")];
  if (!given.has("sslmode") && ASKING_FOR_TLS.some((name) => given.has(name))) return [url];

  const mode = given.get("sslmode") || process.env.PGSSLMODE || "allow";
  const ways = waysOf(mode, Boolean(root));
  if (!ways)
    throw new UserError(
      `DATABASE_URL has the unknown sslmode "${mode}". Use disable, allow, prefer, require, verify-ca or verify-full.`,
    );
  const needsRootAdded = (way: string): boolean =>
    !given.get("sslrootcert") && way !== PLAIN && way !== UNCHECKED;
  return ways.map((way) =>
    root && needsRootAdded(way) ? extended(way, `sslrootcert=${encodeURIComponent(root)}`) : extended(way),
  );
}

const NO_ENCRYPTION = "The server does not support SSL connections";
/** invalid_authorization_specification, as when pg_hba.conf has no line for this kind of connection. */
const NOT_ADMITTED = "28000";
/** protocol_violation, which is PgBouncer's code for every refusal. */
const REFUSED_BY_POOLER = "08P01";

/** Whether the server may take the other kind of connection, plain or encrypted. */
export function mayTakeOtherKind(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException;
  return (
    message === NO_ENCRYPTION ||
    code === NOT_ADMITTED ||
    (code === REFUSED_BY_POOLER && /SSL|TLS/.test(message))
  );
}

export function offersNoEncryption(error: unknown): boolean {
  return (error as Error).message === NO_ENCRYPTION;
}

const UNKNOWN_SIGNER = /SELF_SIGNED_CERT|^UNABLE_TO_(?:GET_ISSUER_CERT|VERIFY_LEAF)|^CERT_SIGNATURE_FAILURE/;

/** What to do about a connection that failed over its encryption. */
export function encryptionCure(error: unknown): string | undefined {
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  if (offersNoEncryption(error))
    return "Turn on ssl at the server or, on a network that you trust, use sslmode=disable.";
  if (UNKNOWN_SIGNER.test(code))
    return "Get the certificate of the server or of its authority from the host, and name that file in the URL with sslrootcert=FILE. Or use sslmode=require with no sslrootcert, which encrypts but does not check the server.";
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID")
    return "Use the host name that is in the certificate, or sslmode=verify-ca with sslrootcert=FILE.";
  if (code === "CERT_HAS_EXPIRED" || code === "CERT_NOT_YET_VALID")
    return "Check this computer's clock, or have the server's certificate renewed.";
  if (syscall === "open" || code === "EISDIR")
    return "Check the file named by sslrootcert, sslcert or sslkey.";
  return undefined;
}
