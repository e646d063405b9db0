import type { ReactNode } from "react";
import { isUnwritten } from "@/lib/model/qm/qm";
import { qmLabel } from "@/lib/model/qm/wording";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { useWords } from "#words";
import { qmRef } from "../_events/action";
import { AnswerButton } from "./answer-button";
import { letGo } from "./answers";
import { HeirList } from "./heir-list";
import { HeirSearch } from "./heir-search";
import { LeadFacts, SideCard } from "./side-card";
import { Work } from "./work";

export function Stranded({ item: { qm, heirs } }: { item: AttentionDetail }): ReactNode {
  const words = useWords();
  return (
    <>
      <h2>{words.t("attention.whereDidItGo")}</h2>
      <p>{isUnwritten(qm) ? words.t("attention.surveyLeft") : words.t("attention.leadLeft")}</p>
      <div className="sides">
        <SideCard
          title={isUnwritten(qm) ? words.t("attention.addedOnSite") : words.t("attention.notInFiles")}
        >
          <LeadFacts qm={qm} />
          <Work qm={qm} />
          <AnswerButton action={letGo(qm, words)} about={qmLabel(qm)} />
        </SideCard>
        <SideCard
          title={heirs.length > 0 ? words.t("attention.moveToThese") : words.t("attention.noneAlike")}
        >
          <HeirList from={qm} heirs={heirs} />
          <HeirSearch from={qmRef(qm)} />
        </SideCard>
      </div>
    </>
  );
}
