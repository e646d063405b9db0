import type { CaveClue } from "../../formats/interface/cave-clue";

/** A cave or system as found: `name` is what it is called, and `within` tells it from others called the same. */
export interface CaveKey {
  name: string;
  within: string[];
  /** The system that it is in, which for a system is itself. */
  system?: CaveKey;
  /** The surveys whose titles may name it, where not all that are in it may. */
  namedBy?: CaveClue[];
}
