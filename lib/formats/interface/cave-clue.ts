/** What a reader knows about a survey that bears on which cave it is in. */
export interface CaveClue {
  /** In full, outermost level first. */
  survey: string;
  file: string;
  /** The top-level file that it is read under. */
  top: string;
  title: string;
  /** What a comment in its file calls the cave, or empty. */
  caveName: string;
  /** False for a survey that files only refer to. */
  declared: boolean;
  /** Whether it has legs underground, or QMs. */
  underground: boolean;
  /** Whether it has an entrance or a fixed point. */
  anchored: boolean;
}
