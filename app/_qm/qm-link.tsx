import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/qm/tracked";
import { qmUrl } from "../_site/urls";

export function QmLink({ qm }: { qm: Pick<TrackedQm, "id" | "description"> }): ReactNode {
  return (
    <a className="qm-link" href={qmUrl(qm.id)}>
      {qm.description || <i>No description</i>}
    </a>
  );
}
