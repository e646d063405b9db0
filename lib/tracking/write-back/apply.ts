import { readFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { causeOf } from "../../base/problems/cause";
import { type Db, inTransaction } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { type FileEdit, planWriteBack, type WriteBack } from "./plan";

export interface Applied extends WriteBack {
  /** Files that could not be written, which are as they were. */
  failures: string[];
}

async function replaceFile({ file, path, before, after }: FileEdit): Promise<string | null> {
  try {
    if (!readFileSync(path).equals(before))
      return `${file}: not written: it was saved just now; run apply again`;
    // Writes beside the file and renames over it, with the file's own mode and owner.
    await writeFileAtomic(path, after);
    return null;
  } catch (error) {
    return `${file}: not written: ${causeOf(error)}`;
  }
}

/** The only code that writes into a survey repository. No ingest sees it half done. */
export function applyWriteBack(db: Db): Promise<Applied> {
  return inTransaction(db, async (tx) => {
    await lockIngest(tx);
    const plan = await planWriteBack(tx);
    const failures: string[] = [];
    for (const edit of plan.edits) {
      const failure = await replaceFile(edit);
      if (failure) failures.push(failure);
    }
    return { ...plan, failures };
  });
}
