import type { SourceQm } from "../qm/qm";
/** A QM as the files last gave it. */
export interface QmSource {
  id: string;
  lead: SourceQm;
  removed: boolean;
  /** Why it is unclear whether this is a lead that was known before, in the form that `doubtText` words. */
  doubt: string | null;
  /** Where people's work hangs on that doubt: the id of the lead that this may be, or its own if it may be another. */
  doubtOf: string | null;
}
