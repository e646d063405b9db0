import writeFileAtomic from "write-file-atomic";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import type { LoggedEvent } from "../../model/history/logged-event";
import { type Db, inSnapshot } from "../../store/database/client";
import { historiesOf } from "../../store/queries/events";
import { remarkDecisions } from "../../store/queries/remark-decisions";
import { caveIds, neighbourSources, workedSources } from "../../store/queries/work";
import { type Backup, BACKUP_FORMAT, BACKUP_VERSION, type BackupEvent, backupLead } from "./format";

/** What people did, and the changes of resolution in the files that overruled it or were overruled. */
function backupEvents({ id, type, requestId, serial, ...fields }: LoggedEvent): BackupEvent[] {
  const isOfThisDatabase =
    type === "found" || type === "removed" || type === "returned" || type === "restored";
  return isOfThisDatabase ? [] : [{ key: id, type, ...fields }];
}

export function makeBackup(db: Db): Promise<Backup> {
  return inSnapshot(db, async (tx) => {
    const sources = await workedSources(tx);
    const ids = sources.map(({ id }) => id);
    const histories = await historiesOf(tx, ids);
    return {
      format: BACKUP_FORMAT,
      version: BACKUP_VERSION,
      madeAt: new Date().toISOString(),
      qms: sources.map(({ id, lead, removed, doubtOf }) => ({
        lead: backupLead(lead),
        removed,
        events: (histories.get(id) ?? []).flatMap(backupEvents),
        mayBe: doubtOf && doubtOf !== id && ids.includes(doubtOf) ? ids.indexOf(doubtOf) : undefined,
      })),
      neighbours: (await neighbourSources(tx, ids)).map(({ lead }) => backupLead(lead)),
      caves: await caveIds(tx),
      remarks: await remarkDecisions(tx),
    };
  });
}

export function backupText(backup: Backup): string {
  return `${JSON.stringify(backup, null, 2)}\n`;
}

/** Replaces the file only once the whole backup is on the disk. */
export async function writeBackup(backup: Backup, file: string): Promise<void> {
  try {
    await writeFileAtomic(file, backupText(backup));
  } catch (error) {
    throw new UserError(`cannot write the backup ${file}: ${causeOf(error)}`);
  }
}
