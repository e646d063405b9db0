import type { ReactNode } from "react";
import { useWords } from "#words";
import { namedFor } from "@/lib/model/qm/wording";
import type { Cave } from "@/lib/model/survey/survey";
import { cavesCalled } from "@/lib/store/queries/caves";
import { EmptyState } from "../../_site/empty-state";
import { finder } from "../../_site/request";
import { caveUrl } from "../../_site/urls";

export const cavesAt = finder(cavesCalled);

/** `rest` is what follows the cave in the address. */
export function WhichCave({ caves, rest }: { caves: Cave[]; rest: string }): ReactNode {
  const words = useWords();
  return (
    <EmptyState heading="h1" title={words.t("cave.which")}>
      <p>{words.t("cave.fitsSeveral")}</p>
      <p className="button-row">
        {caves
          .map((cave) => namedFor(cave, words))
          .map(({ id, name }) => (
            <a key={id} className="button" href={caveUrl(id) + rest}>
              {name === id ? id : `${name} (${id})`}
            </a>
          ))}
      </p>
    </EmptyState>
  );
}
