import type { ReactNode } from "react";
import { type Described, leadText } from "@/lib/model/qm/wording";
import { qmUrl } from "../_site/urls";

export function QmLink({ qm }: { qm: Described & { id: string } }): ReactNode {
  return (
    <a className="qm-link" href={qmUrl(qm.id)}>
      {qm.description || <i>{leadText(qm)}</i>}
    </a>
  );
}
