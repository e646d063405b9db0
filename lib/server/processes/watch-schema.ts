import type { Db } from "../../store/database/client";
import { newerReleaseError, schemaVersion } from "../../store/database/migrate";
import type { UserError } from "../../base/problems/user-error";

const EVERY_MS = 5000;

/** Settles, with the reason, if a newer release upgrades the database under this one. */
export async function watchSchema(db: Db): Promise<{ failed: Promise<UserError> }> {
  const known = await schemaVersion(db);
  const failed = new Promise<UserError>((giveUp) => {
    async function look(): Promise<void> {
      const stored = await schemaVersion(db).catch(() => known);
      if (stored > known) giveUp(newerReleaseError(stored, known));
      else setTimeout(() => void look(), EVERY_MS).unref();
    }
    void look();
  });
  return { failed };
}
