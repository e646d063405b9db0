import type { ReactNode } from "react";
import { useWords } from "#words";
import { type Described, descriptionText, leadText } from "@/lib/model/qm/wording";
import { qmUrl } from "../_site/urls";

export function QmLink({ qm }: { qm: Described & { id: string } }): ReactNode {
  const words = useWords();
  return (
    <a className="qm-link" href={qmUrl(qm.id)}>
      {descriptionText(qm, words) || <i>{leadText(qm, words)}</i>}
    </a>
  );
}
