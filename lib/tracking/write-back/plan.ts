import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import type { CodePage } from "../../base/text/code-page";
import { firstConflictMarker } from "../../base/text/conflict-markers";
import type { Config } from "../../formats/files/config";
import { EditableFile } from "../../formats/files/editable-file";
import { readConfig } from "../../formats/files/read-config";
import { type Change, Skipped } from "../../formats/interface/writing";
import { leadKindOf } from "../../formats/registry";
import type { SourceQm } from "../../model/qm/qm";
import { PENDING_REASONS } from "../../model/qm/tracked";
import type { Tx } from "../../store/database/client";
import { ingestedPath } from "../../store/queries/repository";
import { pendingChanges } from "./changes";

export interface FileEdit {
  /** Relative to the repository. */
  file: string;
  path: string;
  before: Buffer;
  after: Buffer;
}

export interface Skip {
  id: string;
  lead: SourceQm;
  reason: string;
}

export interface WriteBack {
  edits: FileEdit[];
  /** The ids of the QMs that the edits are for. */
  written: string[];
  skipped: Skip[];
}

function load(path: string, codePage: CodePage | undefined): EditableFile {
  try {
    // An ingest names files by their real paths, so a link here was made since, and could lead anywhere.
    if (realpathSync.native(path) === path) return new EditableFile(readFileSync(path), codePage);
  } catch (error) {
    throw new Skipped(`its file cannot be read: ${causeOf(error)}`);
  }
  throw new Skipped("its file has become a link");
}

/** Without the settings no file's encoding is known, so a fault in them holds back every change. */
async function settingsOf(root: string): Promise<Config | Skipped> {
  try {
    return await readConfig(root, true);
  } catch (error) {
    if (error instanceof UserError) return new Skipped(error.message);
    throw error;
  }
}

function checkResolved(name: string, { text }: EditableFile): void {
  const marker = firstConflictMarker(text);
  if (marker) throw new Skipped(`${name} has a merge conflict at line ${marker.line}: resolve that first`);
}

/** Works out the edits that put what was done in the app into the files. It writes nothing. */
export async function planWriteBack(tx: Tx, { insideOnly = false } = {}): Promise<WriteBack> {
  const root = (await ingestedPath(tx)) ?? "";
  const settings = await settingsOf(root);
  const files = new Map<string, EditableFile>();
  const open = (file: string): EditableFile => {
    if (insideOnly && (file.startsWith("../") || isAbsolute(file)))
      throw new Skipped("its file is outside the repository, where a patch cannot reach: use qmtrack apply");
    if (settings instanceof Skipped) throw settings;
    const opened = files.get(file) ?? load(resolve(root, file), settings.codePageOf?.(file));
    if (!files.has(file)) checkResolved(file, opened);
    files.set(file, opened);
    return opened;
  };

  const written: string[] = [];
  const skipped: Skip[] = [];
  /** Gives the reason if the change is skipped. */
  const attempt = async (change: Change): Promise<string | null> => {
    try {
      const write = await leadKindOf(change.inFile).loadWriter?.();
      if (!write) throw new Skipped(PENDING_REASONS["not-writable"]);
      if (settings instanceof Skipped) throw settings;
      write(change, open, settings);
      return null;
    } catch (error) {
      if (error instanceof Skipped) return error.message;
      throw error;
    }
  };
  // A new lead goes below the records of the QM above it, so those are written first.
  const changes = (await pendingChanges(tx)).toSorted((a, b) => Number(!!a.added) - Number(!!b.added));
  for (const change of changes) {
    const { id, inFile: lead, waits, added, decision, correction } = change;
    if (waits) skipped.push({ id, lead, reason: PENDING_REASONS[waits] });
    if (!(added ?? decision ?? correction)) continue;
    const reason = await attempt(change);
    if (reason !== null) skipped.push({ id, lead, reason });
    // A correction that the file cannot take must not hold back a tick.
    const mayGoAlone = reason !== null && decision && correction && !added;
    const wentAlone = mayGoAlone && (await attempt({ ...change, correction: undefined })) === null;
    if (reason === null || wentAlone) written.push(id);
  }
  const edits = [...files]
    .map(([file, opened]) => ({
      file,
      path: resolve(root, file),
      before: opened.original,
      after: opened.bytes(),
    }))
    .filter(({ before, after }) => !before.equals(after));
  return { edits, written, skipped };
}
