import type { Problem } from "../../base/problems/problem";
import type { DescriptionsSetting } from "../../formats/files/config";
import type { ReadyModel, TopFile } from "../../formats/interface/processing";
import type { Picture } from "../../model/geometry/picture";
import type { ShownRemark } from "../../model/history/remark-decision";
import type { SourceQm } from "../../model/qm/qm";
import type { Cave, Survey } from "../../model/survey/survey";
/** What geometry is made from. It is worked out only when asked for, because listing QMs needs none of it. */
export interface Processable {
  /** The main one first. */
  topFiles(): Promise<TopFile[]>;
  readyModels(): ReadyModel[];
  /** The absolute path of each `.3d` in the repository. */
  threeDFiles(): string[];
  /** The `.3d` that `qmtrack.json` names for a top-level file, as typed. */
  namedFor(top: string, isMain: boolean): string | undefined;
}

/** All that one reading of a repository found. */
export interface Reading {
  /** The absolute folder that every `file` is relative to. */
  root: string;
  caves: Cave[];
  surveys: Survey[];
  /** In reading order. */
  qms: SourceQm[];
  /**
   * The possible leads that none of its QMs, or of `listed`, accounts for, in reading order. Remarks are judged only
   * when this is called, and without waiting for `listed`.
   */
  unlisted(listed?: readonly SourceQm[] | Promise<readonly SourceQm[]>): Promise<ShownRemark[]>;
  /** The piece of the drawing around each of its QMs that has one. Drawings are read only when this is called. */
  pictures(): Promise<Map<SourceQm, Picture>>;
  /** Every problem, those attached to a QM included. */
  problems: Problem[];
  /** The meaning of each grade: the usual ones, with the repository's own over them. */
  grades: Record<string, string>;
  /** The `language` of `qmtrack.json`. */
  language?: string;
  /** The further folders that `qmtrack.json` names, as absolute paths. They may lie outside the root. */
  folders: string[];
  /** Where the cave descriptions are. Only an ingest reads them. */
  descriptions?: DescriptionsSetting;
  processable: Processable;
  /** Every file that was read. */
  files: string[];
  /** Files and folders that are there but could not be read. Their QMs must not count as removed. */
  unreadable: string[];
  /** Files with a merge conflict, and those reached through one. What was read of them must replace nothing stored. */
  held: string[];
  /**
   * What a new reading would give, if these files (absolute) are all that has changed. It looks at no other file, and
   * gives null unless only their leads and remarks differ. Either way, only the newest reading may be asked again.
   */
  afterSaving(paths: readonly string[]): Reading | null;
}
