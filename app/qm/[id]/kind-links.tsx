import type { ReactNode } from "react";
import { useWords } from "#words";
import { kindsOf } from "@/lib/model/kinds/kinds";
import type { Qm } from "@/lib/model/qm/qm";
import { caveUrl, withQuery } from "../../_site/urls";

/** What a lead takes. Each leads to the cave's others of that kind. */
export function KindLinks({ qm }: { qm: Qm }): ReactNode {
  const words = useWords();
  const kinds = kindsOf(qm);
  if (kinds.length === 0) return null;
  return (
    <nav className="chips" aria-label={words.t("lead.sameKind")}>
      {kinds.map((kind) => (
        <a
          key={kind}
          className="chip kind-chip"
          href={withQuery(caveUrl(qm.cave), { kind })}
          title={words.t(`kind.meaning.${kind}`)}
        >
          {words.t(`kind.name.${kind}`)}
        </a>
      ))}
    </nav>
  );
}
