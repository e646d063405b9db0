import { messageOf, UserError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";

/** The database cannot do the work now, through no fault of the request. The same request may work later. */
export class OutageError extends UserError {
  override name = "OutageError";
}

export class DiskFullError extends OutageError {
  override name = "DiskFullError";
}

// Five characters are PostgreSQL's SQLSTATE, P and four digits are Prisma's, and E… are the system's.
const DISK_FULL = /^(?:53100|ENOSPC|EDQUOT)$/;
const UNREACHABLE = /^(?:08...|57P0[1-5]|P100[0-38]|P1017|ECONNREFUSED|ECONNRESET|E(?:HOST|NET)UNREACH)$/;
const BUSY = /^(?:53300|P2024|P2037)$/;
const DEADLOCK = /^(?:40P01|P2034)$/;
/** node-postgres gives these no code. */
const LOST =
  /^(?:write EPIPE|Connection terminated|Client has encountered a connection error|Client was closed)/;
const CLOSED = /database "[^"]*" is not currently accepting connections/;
const WAITED = /^(?:timeout exceeded when trying to connect|Transaction API error: Unable to start)/;

interface Wrapped {
  code?: unknown;
  originalCode?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Prisma wraps the driver's error in one of several ways, depending on the call that met it. */
function hasCode(error: unknown, codes: RegExp): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code, originalCode, cause, meta } = error as Wrapped;
  if (codes.test(String(code)) || codes.test(String(originalCode))) return true;
  return hasCode(meta?.driverAdapterError ?? cause, codes);
}

export function isDiskFull(error: unknown): boolean {
  return error instanceof DiskFullError || hasCode(error, DISK_FULL);
}

export function isDeadlock(error: unknown): boolean {
  return hasCode(error, DEADLOCK);
}

/** Names the cause, if it is the state of the database. The words hold no address or path, so anyone may see them. */
export function outageOf(error: unknown): OutageError | null {
  if (error instanceof UserError) return error instanceof OutageError ? error : null;
  if (isDiskFull(error))
    return new DiskFullError("the disk is full: free some space, then try again", phrase("refusal.diskFull"));
  if (hasCode(error, BUSY) || WAITED.test(messageOf(error)))
    return new OutageError(
      "the database is too busy to answer: try again in a moment",
      phrase("refusal.databaseBusy"),
    );
  // For the adapter's own errors, the message is the kind.
  const lost = /^(?:DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/;
  const inner = (error as Wrapped | undefined)?.meta?.driverAdapterError ?? error;
  if (
    hasCode(error, UNREACHABLE) ||
    LOST.test(messageOf(error)) ||
    CLOSED.test(messageOf(error)) ||
    lost.test(messageOf(inner))
  )
    return new OutageError(
      "the database is not answering: try again in a moment",
      phrase("refusal.databaseLost"),
    );
  return null;
}

/** What to tell a person about any failure of work on the database. */
export function causeOf(error: unknown): string {
  return messageOf(outageOf(error) ?? error);
}
