import type { LoggedEvent } from "../../model/history/logged-event";
import type { CorrectedFields } from "../../model/qm/correctable";
import type { QmEvent } from "../../model/qm/events";
import type { Qm, SourceQm } from "../../model/qm/qm";
import { StationIndex } from "../../model/survey/station-index";
import type { SurveyStart } from "../../model/survey/survey";
import type { Config } from "../files/config";
import type { EditableFile } from "../files/editable-file";

export type { CorrectedFields };

/** What people changed in a lead's own words. */
export interface Correction {
  /** Those that the line has otherwise. */
  fields: CorrectedFields;
  /** The edits that gave them, oldest first. Each leaves a receipt. */
  events: QmEvent[];
}

/** What the files must be told about one QM. */
export interface Change {
  /** As the files have it; or, for a lead that is not in them yet, as it is to be written. */
  inFile: SourceQm;
  /** As it stands in the app. */
  qm: Qm;
  /** The tick or reopening to write, if there is one. */
  decision: QmEvent | undefined;
  /** The corrections to write, if there are any. A lead that is not in the files yet needs only their records. */
  correction?: Correction;
  /** For a lead that is not in the files yet, the event that added it. Its `sourceLine` is the remark that it was made from. */
  added: LoggedEvent | undefined;
  /** Holds the surveys of the station that pushed it and of a corrected one, and every other that their short names could mean. */
  stations: StationIndex;
  /** The QM's survey, if it is still in the files. */
  survey: SurveyStart | undefined;
}

/** Makes a change, or throws `Skipped` before it has edited anything. */
export type Writer = (change: Change, open: (file: string) => EditableFile, config: Config) => void;

/** Why one change cannot be written. */
export class Skipped extends Error {
  override name = "Skipped";
}
