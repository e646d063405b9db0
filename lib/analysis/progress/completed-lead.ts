import type { Qm } from "../../model/qm/qm";

/** What progress needs to know of a lead that is done. */
export interface CompletedLead extends Pick<
  Qm,
  "cave" | "survey" | "date" | "outcome" | "resolutionStation" | "completion"
> {
  id: string;
  /** The grade under which it is filed. */
  grade: string;
  /** The newest record of a tick or a reopening beside it in its file. */
  receipt: string | null;
}
