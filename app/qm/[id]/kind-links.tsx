import type { ReactNode } from "react";
import { KIND_MEANINGS } from "@/lib/model/kinds/kind";
import { kindsOf } from "@/lib/model/kinds/kinds";
import type { Qm } from "@/lib/model/qm/qm";
import { caveUrl, withQuery } from "../../_site/urls";

/** What a lead takes. Each leads to the cave's others of that kind. */
export function KindLinks({ qm }: { qm: Qm }): ReactNode {
  const kinds = kindsOf(qm);
  if (kinds.length === 0) return null;
  return (
    <nav className="chips" aria-label="Leads of the same kind">
      {kinds.map((kind) => (
        <a
          key={kind}
          className="chip kind-chip"
          href={withQuery(caveUrl(qm.cave), { kind })}
          title={KIND_MEANINGS[kind]}
        >
          {kind}
        </a>
      ))}
    </nav>
  );
}
