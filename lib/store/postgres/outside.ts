import pg from "pg";
import { CONNECT_TIMEOUT_MS } from "../database/client";
import { messageOf, UserError } from "../../base/problems/user-error";
import { encryptionCure, mayTakeOtherKind, offersNoEncryption, urlsToTry } from "./encryption";

export const OLDEST_VERSION = 15;

interface Traits {
  version: number;
  encoding: string;
}

async function traitsOf(url: string): Promise<Traits> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The query fails with the same error.
  client.on("error", () => undefined);
  await client.connect();
  try {
    const { rows } = await client.query(`SELECT current_setting('server_version_num')::int / 10000 AS version,
      current_setting('server_encoding') AS encoding`);
    return rows[0] as Traits;
  } finally {
    await client.end();
  }
}

/** Connects by the first of `urls` that the server takes. */
async function firstTaken([url = "", ...others]: string[]): Promise<Traits & { url: string }> {
  try {
    return { ...(await traitsOf(url)), url };
  } catch (error) {
    if (others.length === 0 || !mayTakeOtherKind(error)) throw error;
    return firstTaken(others).catch((later: unknown) => {
      throw offersNoEncryption(later) ? error : later;
    });
  }
}

function unreachable(error: unknown): UserError {
  if (error instanceof URIError || (error as NodeJS.ErrnoException).code === "ERR_INVALID_URL")
    return new UserError("DATABASE_URL is not a valid URL. In a password, write / # ? % as %2F %23 %3F %25.");
  // A name with several addresses fails once for each.
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const lines = [
    `Cannot reach the database named in DATABASE_URL: ${messageOf(cause)}`,
    encryptionCure(cause),
  ];
  return new UserError(lines.filter(Boolean).join("\n"));
}

/**
 * Gives the URL by which every process is to connect, with the encryption settled, or refuses a DATABASE_URL that cannot
 * serve. The URL may hold a password, so no message repeats it.
 */
export async function reachOutsideDatabase(given: string): Promise<string> {
  if (!/^postgres(ql)?:\/\//.test(given)) throw new UserError("DATABASE_URL must start with postgresql://");
  const { url, version, encoding } = await firstTaken(urlsToTry(given)).catch((error: unknown) => {
    throw unreachable(error);
  });
  if (version < OLDEST_VERSION)
    throw new UserError(
      `DATABASE_URL names PostgreSQL ${version}; qmtrack needs ${OLDEST_VERSION} or later.`,
    );
  if (encoding !== "UTF8") {
    throw new UserError(
      `The database named in DATABASE_URL has the encoding ${encoding}, not UTF-8. Make one with: createdb --encoding=UTF8 --template=template0`,
    );
  }
  return url;
}
