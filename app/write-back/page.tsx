import type { Metadata } from "next";
import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { inSnapshot } from "@/lib/store/database/client";
import { siteDatabase } from "@/lib/store/database/site";
import { countAttention } from "@/lib/store/queries/attention";
import { pendingQms } from "@/lib/store/queries/pending";
import { planWriteBack } from "@/lib/tracking/write-back/plan";
import { EventSummary } from "../_qm/event-summary";
import { LeadLine } from "../_qm/lead-line";
import { PendingRemedy } from "../_qm/pending-remedy";
import { EmptyState } from "../_site/empty-state";
import { UpkeepHead } from "../_upkeep/upkeep-head";

export const metadata: Metadata = { title: "Write-back" };

function ChangeRow({ qm, skipped }: { qm: QmWithHistory; skipped?: string }): ReactNode {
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
              <strong>Left out:</strong> {skipped}.
            </p>
            <PendingRemedy qm={qm} />
          </div>
        )}
      </div>
    </li>
  );
}

function HowToApply({ changes, files }: { changes: number; files: number }): ReactNode {
  return (
    <section className="how-to panel">
      <h2>
        {counted(changes, "change")} to {counted(files, "file")}
      </h2>
      <a className="button primary" href="/qms.patch" download>
        Download the patch
      </a>
      <p>Save it in the survey repository’s folder. There, apply it, read what changed, and commit:</p>
      <pre>{"git apply qms.patch\ngit diff"}</pre>
      <p>
        On the computer that serves this site, <code>qmtrack apply PATH</code> writes the same changes with no
        patch. A change leaves this list once the files that the site reads have it.
      </p>
    </section>
  );
}

function NeedsAttention({ count }: { count: number }): ReactNode {
  return (
    <div className="callout prompt">
      <p>
        <strong>
          {counted(count, "lead")} {count === 1 ? "needs" : "need"} a decision.
        </strong>{" "}
        Until someone makes it, the files may lack work that people have done.
      </p>
      <a className="button" href="/attention">
        See what needs attention
      </a>
    </div>
  );
}

async function Changes(): Promise<ReactNode> {
  const { qms, plan, attention } = await inSnapshot(siteDatabase(), async (tx) => ({
    qms: await pendingQms(tx),
    plan: await planWriteBack(tx, { insideOnly: true }),
    attention: await countAttention(tx),
  }));
  if (qms.length === 0 && attention === 0) {
    return (
      <EmptyState title="The files are up to date">
        <p>Ticks, corrections and new leads wait here until they are written into the survey files.</p>
        <a className="button" href="/review">
          Review leads that are probably pushed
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
          <h2>Waiting for someone</h2>
          <ul className="rows panel">
            {skipped.map((qm) => (
              <ChangeRow key={qm.id} qm={qm} skipped={reasons.get(qm.id)} />
            ))}
          </ul>
        </section>
      )}
      {ready.length > 0 && (
        <section className="changes">
          <h2>In the patch</h2>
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
      <UpkeepHead path="/write-back">What was done here and is not yet in the survey files</UpkeepHead>
      <Changes />
    </>
  );
}
