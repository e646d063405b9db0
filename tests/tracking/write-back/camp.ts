import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { applyWriteBack } from "../../../lib/tracking/write-back/apply";
import { patchOf } from "../../../lib/tracking/write-back/patch";
import { planWriteBack } from "../../../lib/tracking/write-back/plan";
import { expedition } from "../../support/expedition";
import { tempFolder } from "../../support/repository";

/** An expedition whose every write-back also checks that `git apply` makes the same files, and a second run none. */
export async function writingCamp(files) {
  const camp = await expedition(files);
  return {
    ...camp,
    read: (file) => readFileSync(path.join(camp.root, file), "utf8"),
    add: (fields) => addLead(camp.db, parseLeadRequest({ by: "Wren", grade: "b", ...fields })),
    async act(name, body) {
      return camp.post((await camp.named(name)).id, { type: "tick", date: "2032-08-01", ...body });
    },
    async apply() {
      const copy = tempFolder();
      cpSync(camp.root, copy, { recursive: true });
      const patch = patchOf((await planWriteBack(camp.db)).edits);
      const applied = await applyWriteBack(camp.db);
      if (patch.length > 0)
        execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: copy, input: patch });
      for (const { file } of applied.edits)
        expect(readFileSync(path.join(copy, file))).toEqual(readFileSync(path.join(camp.root, file)));
      await camp.ingest();
      expect((await planWriteBack(camp.db)).edits).toEqual([]);
      return applied;
    },
  };
}
