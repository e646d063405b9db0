import type { ReactNode } from "react";
import { isUnwritten } from "@/lib/model/qm/qm";
import { qmLabel } from "@/lib/model/qm/wording";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { qmRef } from "../_events/action";
import { AnswerButton } from "./answer-button";
import { letGo } from "./answers";
import { HeirList } from "./heir-list";
import { HeirSearch } from "./heir-search";
import { LeadFacts, SideCard } from "./side-card";
import { Work } from "./work";

export function Stranded({ item: { qm, heirs } }: { item: AttentionDetail }): ReactNode {
  return (
    <>
      <h2>Where did this lead go?</h2>
      <p>
        {isUnwritten(qm)
          ? "Its survey left the files before the lead was written there. If the survey comes back, so does the lead."
          : "It left the files before what was done to it was written there. If its line comes back, so does the lead."}
      </p>
      <div className="sides">
        <SideCard title={isUnwritten(qm) ? "Added on the site" : "No longer in the files"}>
          <LeadFacts qm={qm} />
          <Work qm={qm} />
          <AnswerButton action={letGo(qm)} about={qmLabel(qm)} />
        </SideCard>
        <SideCard title={heirs.length > 0 ? "Move its history to one of these?" : "No lead is much like it"}>
          <HeirList from={qm} heirs={heirs} />
          <HeirSearch from={qmRef(qm)} />
        </SideCard>
      </div>
    </>
  );
}
