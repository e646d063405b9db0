import type { Problem } from "../../base/problems/problem";
import type { Said } from "../../base/words/said";
import type { Picture } from "../../model/geometry/picture";
import type { Qm, SourceQm, UnlistedLead } from "../../model/qm/qm";
import type { Pending } from "../../model/qm/tracked";
import type { Survey } from "../../model/survey/survey";
import type { Config } from "../files/config";
import { RepositoryFiles, type ToText } from "../files/files";
import type { CaveClue, Caves } from "./cave-clue";
import type { ReadyModel, Tool, TopFile } from "./processing";
import type { Ties } from "./ties";
import type { CorrectedFields, Writer } from "./writing";

/** A way of keeping surveys or leads in files. Everything outside its own folder knows it only through this. */
export interface Format {
  /** Stored as its surveys' `format`, so it never changes. */
  name: string;
  /** What to call its files where a folder has none, such as `.svx files`. */
  files: string;
  /** Whether a file is of this format, by its name. A reading looks for such files, and the worker watches them. */
  owns(file: string): boolean;
  /** Whether it would read a file that it does not own, if `qmtrack.json` named it. The worker watches these too. */
  mayBeNamed?(file: string): boolean;
  /** Whether one of its files is only a program's working copy, whose changes are no news. */
  isTemporary?(file: string): boolean;
  /** The extension that may be left off a top-level file. A top-level file that no format owns is taken to have it. */
  impliedExtension?: string;
  /** Whether its files may lie beside a `caves/…` layout that another format's files follow, and still be caves. */
  liesOutsideLayout?: boolean;
  /** The ways in which it writes a lead down, by the `format` that its reader gives the lead. The keys are stored. */
  leadKinds: Readonly<Record<string, LeadKind>>;
  /** What gives its surveys positions. */
  tool?: Tool;
  /** Without this, no lead can be added to its surveys. */
  newLeads?: NewLeads;
  /** For a format whose surveys give positions. */
  positionAdvice?: PositionAdvice;
  /** Null where it has nothing to read. Import the reader in here, so that other repositories never load it. */
  read(files: RepositoryFiles, request: ReadRequest): Promise<FormatReading | null>;
}

/**
 * What tells a lead from the others after its file is edited: its number within its survey, its number within its
 * cave, the station that it is written at, where it is drawn, or what its row of a sheet says.
 */
export type Recognition = "survey-number" | "cave-number" | "station" | "drawing" | "row";

export interface LeadKind {
  recognisedBy: Recognition;
  /** Without this, ticks stay pending as `not-writable`. */
  loadWriter?(): Promise<Writer>;
  /** Why the tick or reopening that `qm` has cannot be written. */
  obstacle?(qm: Qm): Pending | null;
  /** Why the lead's line cannot hold these values, in words for the person who gave them. */
  correctionRefusal?(inFile: SourceQm, fields: CorrectedFields): Said | null;
  /** The values as the reader will give them once they are written, for a format that must alter text. */
  correctionAsWritten?(fields: CorrectedFields): CorrectedFields;
}

/** What to tell someone whose leads cannot be put on a map of the Earth, in the format's own syntax. */
export interface PositionAdvice {
  /** The software that works out its positions. */
  software: string;
  /** How to say which coordinate system the survey is in. */
  declareSystem: string;
  /** How to have positions given in a system that can be converted. */
  changeSystem: string;
}

/** How a lead that is added in the app will stand in this format. */
export interface NewLeads {
  /** Whether its leads take the codes that the repository already uses, beside the usual grades. */
  takesOwnGrades?: boolean;
  /** The lead as the reader will give it, once it is written. */
  asWritten(lead: Omit<SourceQm, "format">): SourceQm;
  /** Why the survey, which has the `others`, has no room for the lead. `madeFrom` is the line of its remark, if any. */
  refusal?(lead: SourceQm, survey: Survey, others: readonly SourceQm[], madeFrom: string | null): Said | null;
}

/** Paths are absolute. */
export interface ReadRequest {
  /** The format's files in the repository, shallowest first; or the one file that was given as PATH. */
  paths: string[];
  /** Whether PATH was one file, and not a folder. */
  alone: boolean;
  /** Its share of the top-level files, where `qmtrack.json` names them. */
  chosen?: string[];
  config: Config;
  /** What the formats before it in the registry have read. */
  before: readonly FormatReading[];
}

/** Reading takes two steps, because caves are made from the surveys of every format and QMs depend on caves. */
export interface FormatReading {
  /** How its files are decoded, where they declare that themselves. */
  toText?: ToText;
  clues?: CaveClue[];
  ties?: Ties;
  /** What to process for positions, the main file first. */
  topFiles?(): Promise<TopFile[]>;
  models?: ReadyModel[];
  /**
   * Reads a saved file again, if nothing in it but leads and remarks has changed, so that `inCaves` then gives those.
   * Where it says false, or is left out, the whole repository is read again.
   */
  takeInLeads?(path: string): boolean;
  /** It is called again after any format's `takeInLeads`, and must then give new QMs, not the earlier objects. */
  inCaves(caves: Caves, earlier: Earlier): Findings;
}

/** What the formats before this one in the registry gave. A survey that is given again replaces theirs. */
export interface Earlier {
  surveys: Survey[];
  qms: SourceQm[];
  /** The meaning of each grade. */
  grades: Record<string, string>;
}

export interface Findings {
  surveys?: Survey[];
  qms: SourceQm[];
  /** Every possible lead in its remarks, whether or not a QM lists it. Listing QMs never asks. */
  mentioned?(): Promise<UnlistedLead[]>;
  /** What its drawings show around its own QMs and the earlier ones. Listing QMs never asks. */
  pictures?(): Promise<Map<SourceQm, Picture>>;
  /** Those attached to a QM included. */
  problems: Problem[];
}
