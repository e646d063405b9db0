import type { Saved } from "./action";
import { type Sender, usePost } from "./use-post";

export function useSendEvent(qmId: string, onSaved: (saved: Saved) => void): Sender {
  return usePost(`/api/qms/${encodeURIComponent(qmId)}/events`, onSaved);
}
