import { createHash } from "node:crypto";

/** Stored beside a row, so that an ingest writes only what changed. */
export function digestOf(value: unknown): string {
  return createHash("sha1").update(JSON.stringify(value)).digest("base64url");
}
