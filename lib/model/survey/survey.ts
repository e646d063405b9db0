import type { Translations } from "../../base/words/translations";

export interface Cave {
  /** As in URLs and filters, such as `1623-264`. */
  id: string;
  /** Falls back to the id. */
  name: string;
  /** Of its name. */
  translations?: Translations;
  /**
   * The id of the system of joined caves that it is part of. A system is listed like a cave, as part of itself, and
   * is the `cave` of the surveys in it that have no entrance of their own.
   */
  system?: string;
}

export interface Survey {
  /** In full; unique in a repository. Empty for data outside any named survey. */
  name: string;
  /** The name of the format that it is written in. */
  format: string;
  cave: string;
  title: string;
  /** Of its title. */
  translations?: Translations;
  date: string | null;
  team: string[];
  file: string;
  line: number;
  /** The survey's own stations, without its name in front. */
  stations: readonly string[];
  /** True where files only name its stations, as an `*equate` that was left behind by a rename does. */
  onlyReferredTo?: boolean;
  /** Those with a remark or a lead, where the format keeps only one to a station. */
  commented?: readonly string[];
}

/** Where a survey begins, which is what a writer needs of it. */
export type SurveyStart = Required<Pick<Survey, "name" | "file" | "line" | "commented">>;
