import type { ReactNode } from "react";

import { isUnwritten } from "@/lib/model/qm/qm";
import { type Pending, PENDING_REASONS, type QmWithHistory } from "@/lib/model/qm/tracked";
import { inSnapshot } from "@/lib/store/database/client";
import { siteDatabase } from "@/lib/store/database/site";
import { countAttention } from "@/lib/store/queries/attention";
import { pendingQms } from "@/lib/store/queries/pending";
import { planWriteBack } from "@/lib/tracking/write-back/plan";
import { useWords } from "#words";
import { EventSummary } from "../_qm/event-summary";
import { LeadLine } from "../_qm/lead-line";
import { PendingRemedy } from "../_qm/pending-remedy";
import { EmptyState } from "../_site/empty-state";
import { UpkeepHead } from "../_upkeep/upkeep-head";
import { Explained } from "../_upkeep/explained";
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { titled } from "../_words/titled";

export const generateMetadata = titled("upkeep.writeBack");

const APPLY_PATCH = "git apply qms.patch\ngit diff";

/** What a lead waits for has a message of its own. What a file's writer refused is known only in English. */
function SkipReason({ reason }: { reason: string }): ReactNode {
  const words = useWords();
  const waits = (Object.keys(PENDING_REASONS) as Pending[]).find((each) => PENDING_REASONS[each] === reason);
  if (waits) return words.t(`pending.reason.${waits}`);
  return <Explained meaning={words.t("writeBack.cannotWrite")} output={`${reason}.`} />;
}

function ChangeRow({ qm, skipped }: { qm: QmWithHistory; skipped?: string }): ReactNode {
  const words = useWords();
  const change = qm.decision ?? qm.events.find(({ type }) => type === "add");
  const edits = isUnwritten(qm) ? qm.edits : qm.unwrittenEdits;
  const changes = change && (isUnwritten(qm) || qm.isDecisionPending) ? [change, ...edits] : edits;
  return (
    <li className="activity">
      <div>
        <LeadLine qm={qm} />
        <p className="quiet indented">
          <code>{isUnwritten(qm) ? qm.file : `${qm.file}:${qm.line}`}</code>
        </p>
      </div>
      <div>
        {changes.map((event) => (
          <EventSummary key={event.id} event={event} />
        ))}
        {skipped && (
          <div className="prompt">
            <p>
              <strong>{words.t("writeBack.leftOut")}</strong> <SkipReason reason={skipped} />
            </p>
            <PendingRemedy qm={qm} />
          </div>
        )}
      </div>
    </li>
  );
}

function HowToApply({ changes, files }: { changes: number; files: number }): ReactNode {
  const words = useWords();
  return (
    <section className="how-to panel">
      <h2>{words.t("writeBack.count", { changes, files })}</h2>
      <a className="button primary" href="/qms.patch" download>
        {words.t("writeBack.download")}
      </a>
      <p>{words.t("writeBack.howTo")}</p>
      <pre>
        <code>{APPLY_PATCH}</code>
      </pre>
      <p>{rich(words, "writeBack.orApply", { code: (text) => <code>{text}</code> })}</p>
    </section>
  );
}

function NeedsAttention({ count }: { count: number }): ReactNode {
  const words = useWords();
  return (
    <div className="callout prompt">
      <p>{rich(words, "writeBack.needDecision", { count, strong: (text) => <strong>{text}</strong> })}</p>
      <a className="button" href="/attention">
        {words.t("writeBack.toAttention")}
      </a>
    </div>
  );
}

async function Changes(): Promise<ReactNode> {
  const words = await getWords();
  const { qms, plan, attention } = await inSnapshot(siteDatabase(), async (tx) => ({
    qms: await pendingQms(tx),
    plan: await planWriteBack(tx, { insideOnly: true }),
    attention: await countAttention(tx),
  }));
  if (qms.length === 0 && attention === 0) {
    return (
      <EmptyState title={words.t("writeBack.none")}>
        <p>{words.t("writeBack.noneHint")}</p>
        <a className="button" href="/review">
          {words.t("writeBack.toReview")}
        </a>
      </EmptyState>
    );
  }
  const reasons = new Map(plan.skipped.map(({ id, reason }) => [id, reason]));
  const written = new Set(plan.written);
  const skipped = qms.filter(({ id }) => reasons.has(id));
  const ready = qms.filter(({ id }) => written.has(id));
  return (
    <>
      {attention > 0 && <NeedsAttention count={attention} />}
      {plan.edits.length > 0 && <HowToApply changes={ready.length} files={plan.edits.length} />}
      {skipped.length > 0 && (
        <section className="changes">
          <h2>{words.t("writeBack.waiting")}</h2>
          <ul className="rows panel">
            {skipped.map((qm) => (
              <ChangeRow key={qm.id} qm={qm} skipped={reasons.get(qm.id)} />
            ))}
          </ul>
        </section>
      )}
      {ready.length > 0 && (
        <section className="changes">
          <h2>{words.t("writeBack.inPatch")}</h2>
          <ul className="rows panel">
            {ready.map((qm) => (
              <ChangeRow key={qm.id} qm={qm} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

export default function WriteBackPage(): ReactNode {
  return (
    <>
      <UpkeepHead path="/write-back" lede="writeBack.lede" />
      <Changes />
    </>
  );
}
