import type { Translations } from "../../base/words/translations";
import type { Cave } from "../../model/survey/survey";
/** What a reader knows about a survey that bears on which cave it is in. */
export interface CaveClue {
  /** In full, outermost level first. */
  survey: string;
  file: string;
  /** The top-level file that it is read under. */
  top: string;
  title: string;
  /** Of its title. */
  translations?: Translations;
  /** What a comment in its file calls the cave, or empty. */
  caveName: string;
  /** False for a survey that files only refer to. */
  declared: boolean;
  /** Whether it has legs underground, or QMs. */
  underground: boolean;
  /** Whether it has an entrance or a fixed point. */
  anchored: boolean;
  /** Whether it marks an entrance as such. */
  marksEntrance?: boolean;
  /** Whether it is known only from a program's results, and has no QM. */
  processed?: boolean;
}

/** The caves that were made from the clues of every format. */
export interface Caves {
  /** A cave's id; a system's for a part of one that has no entrance; or empty for what is in no cave, such as surface surveys and files that only join caves. */
  caveOf(file: string, survey: string, top: string): string;
  /** The cave of a QM that is in none: every QM is listed somewhere. */
  fallback(file: string, survey: string): string;
  /** Every cave and system, and those of `ids` too, in natural order. */
  list(ids: Iterable<string>): Cave[];
}
