import type { QmRef, Saved } from "./action";
import { type Sender, usePost } from "./use-post";

/** `qm` is as the person saw it, so that what they send overrules nothing that has happened since. */
export function useSendEvent(qm: Pick<QmRef, "id" | "latestEvent">, onSaved: (saved: Saved) => void): Sender {
  return usePost(`/api/qms/${encodeURIComponent(qm.id)}/events`, onSaved, { basedOn: qm.latestEvent });
}
