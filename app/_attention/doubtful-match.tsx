import type { ReactNode } from "react";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { gradeLabel, qmLabel } from "@/lib/model/qm/wording";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { doubtText } from "@/lib/model/history/doubt-text";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
import { AnswerButton } from "./answer-button";
import { anotherLead, canMove, keepApart, moveHistory, stillTheSame } from "./answers";
import { LeadFacts, SideCard } from "./side-card";
import { Work } from "./work";

interface Pair {
  /** The one that is in doubt. */
  qm: QmWithHistory;
  other: QmWithHistory;
}

function whereItIs(qm: QmWithHistory, words: Words): string {
  if (isUnwritten(qm)) return words.t("attention.addedOnSite");
  return qm.status === "removed" ? words.t("attention.notInFiles") : words.t("attention.inFiles");
}

function LeadSide({ qm, children }: { qm: QmWithHistory; children?: ReactNode }): ReactNode {
  const words = useWords();
  return (
    <SideCard title={whereItIs(qm, words)}>
      <LeadFacts qm={qm} />
      <Work qm={qm} />
      {children}
    </SideCard>
  );
}

function AddedTwice({ qm, other }: Pair): ReactNode {
  const words = useWords();
  const keepOnly = (kept: QmWithHistory, dropped: QmWithHistory): ReactNode => (
    <LeadSide qm={kept}>
      <AnswerButton
        action={moveHistory(dropped, kept, words.t("attention.keepOnlyThis"))}
        about={`${qmLabel(kept)}, ${gradeLabel(kept.grade, words)}`}
      />
    </LeadSide>
  );
  return (
    <>
      <h2>{words.t("attention.addedTwice")}</h2>
      <p>{words.t("attention.addedTwiceHint")}</p>
      <div className="sides">
        {keepOnly(other, qm)}
        {keepOnly(qm, other)}
      </div>
      <AnswerButton action={keepApart(qm, other, words.t("attention.keepBoth"))} about={qmLabel(qm)} />
    </>
  );
}

function MayBeOne({ qm, other }: Pair): ReactNode {
  const words = useWords();
  const [from, heir] = canMove(qm, other) ? [qm, other] : [other, qm];
  const canJoin = canMove(from, heir);
  return (
    <>
      <h2>{words.t("attention.isSame")}</h2>
      <p>{canJoin ? words.t("attention.secondStays") : words.t("attention.deleteOne")}</p>
      <div className="sides">
        <LeadSide qm={from} />
        <LeadSide qm={heir} />
      </div>
      <div className="button-row">
        {canJoin && (
          <AnswerButton action={moveHistory(from, heir, words.t("attention.sameLead"))} about={qmLabel(qm)} />
        )}
        <AnswerButton
          action={keepApart(qm, other, words.t("attention.differentLeads"))}
          about={qmLabel(qm)}
        />
      </div>
    </>
  );
}

function MayBeAnother({ item: { qm, decidedOn, doubt } }: { item: AttentionDetail }): ReactNode {
  const words = useWords();
  return (
    <>
      <h2>{words.t("attention.isStillTicked")}</h2>
      <p>{words.t("attention.changedSince")}</p>
      <div className="sides">
        <SideCard title={words.t("attention.whenTicked")}>
          <p>{decidedOn ? <code>{decidedOn}</code> : doubtText(doubt ?? "", words)}</p>
          <Work qm={qm} />
        </SideCard>
        <SideCard title={whereItIs(qm, words)}>
          <LeadFacts qm={qm} />
        </SideCard>
      </div>
      <div className="button-row">
        <AnswerButton action={stillTheSame(qm, words)} about={qmLabel(qm)} />
        <AnswerButton action={anotherLead(qm, words)} about={qmLabel(qm)} />
      </div>
    </>
  );
}

export function DoubtfulMatch({ item }: { item: AttentionDetail }): ReactNode {
  const { qm, other } = item;
  if (!other) return <MayBeAnother item={item} />;
  const eitherCanStay = canMove(qm, other) && canMove(other, qm);
  return eitherCanStay ? <AddedTwice qm={qm} other={other} /> : <MayBeOne qm={qm} other={other} />;
}
