import type { SourceQm } from "../qm/qm";
/** A QM as the files last gave it. */
export interface QmSource {
  id: string;
  lead: SourceQm;
  removed: boolean;
  /** Why it is unclear whether this is a lead that was known before. */
  doubt: string | null;
}
