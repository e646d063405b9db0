import type { ReactNode } from "react";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { gradeLabel, qmLabel } from "@/lib/model/qm/wording";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { doubtText } from "@/lib/model/history/doubt-text";
import { useWords } from "#words";
import { AnswerButton } from "./answer-button";
import { anotherLead, canMove, keepApart, moveHistory, stillTheSame } from "./answers";
import { LeadFacts, SideCard } from "./side-card";
import { Work } from "./work";

interface Pair {
  /** The one that is in doubt. */
  qm: QmWithHistory;
  other: QmWithHistory;
}

function whereItIs(qm: QmWithHistory): string {
  if (isUnwritten(qm)) return "Added on the site";
  return qm.status === "removed" ? "No longer in the files" : "In the files now";
}

function LeadSide({ qm, children }: { qm: QmWithHistory; children?: ReactNode }): ReactNode {
  return (
    <SideCard title={whereItIs(qm)}>
      <LeadFacts qm={qm} />
      <Work qm={qm} />
      {children}
    </SideCard>
  );
}

function AddedTwice({ qm, other }: Pair): ReactNode {
  const keepOnly = (kept: QmWithHistory, dropped: QmWithHistory): ReactNode => (
    <LeadSide qm={kept}>
      <AnswerButton
        action={moveHistory(dropped, kept, "Keep only this")}
        about={`${qmLabel(kept)}, ${gradeLabel(kept.grade)}`}
      />
    </LeadSide>
  );
  return (
    <>
      <h2>Was this lead added twice?</h2>
      <p>If you keep only one, it takes the ticks and notes of both.</p>
      <div className="sides">
        {keepOnly(other, qm)}
        {keepOnly(qm, other)}
      </div>
      <AnswerButton action={keepApart(qm, other, "Keep both")} about={qmLabel(qm)} />
    </>
  );
}

function MayBeOne({ qm, other }: Pair): ReactNode {
  const [from, heir] = canMove(qm, other) ? [qm, other] : [other, qm];
  const canJoin = canMove(from, heir);
  return (
    <>
      <h2>Is this the same lead?</h2>
      <p>
        {canJoin
          ? "If so, the second stays, and takes the ticks and notes of the first."
          : "If so, delete the line of one from its file, and its history can then move to the other."}
      </p>
      <div className="sides">
        <LeadSide qm={from} />
        <LeadSide qm={heir} />
      </div>
      <div className="button-row">
        {canJoin && <AnswerButton action={moveHistory(from, heir, "Same lead")} about={qmLabel(qm)} />}
        <AnswerButton action={keepApart(qm, other, "Different leads")} about={qmLabel(qm)} />
      </div>
    </>
  );
}

function MayBeAnother({ item: { qm, decidedOn, doubt } }: { item: AttentionDetail }): ReactNode {
  const words = useWords();
  return (
    <>
      <h2>Is this still the lead that was ticked?</h2>
      <p>It has changed a good deal since. If it is another lead, it is reopened.</p>
      <div className="sides">
        <SideCard title="When it was ticked">
          <p>{decidedOn ? <code>{decidedOn}</code> : doubtText(doubt ?? "", words)}</p>
          <Work qm={qm} />
        </SideCard>
        <SideCard title={whereItIs(qm)}>
          <LeadFacts qm={qm} />
        </SideCard>
      </div>
      <div className="button-row">
        <AnswerButton action={stillTheSame(qm)} about={qmLabel(qm)} />
        <AnswerButton action={anotherLead(qm)} about={qmLabel(qm)} />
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
