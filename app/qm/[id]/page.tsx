import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { meaningFor } from "@/lib/model/qm/grades";
import { isUnwritten } from "@/lib/model/qm/qm";
import { PENDING_REASONS, type QmDetail, type TrackedQm } from "@/lib/model/qm/tracked";
import { ASIDE_REASON, isAside, leadText, qmLabel } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { attentionFor } from "@/lib/store/queries/attention";
import { findQm, qmsOfSurvey } from "@/lib/store/queries/qms";
import { gradeMeanings } from "@/lib/store/queries/repository";
import { Question } from "../../_attention/question";
import { qmRef } from "../../_events/action";
import { ActionButton } from "../../_events/actions";
import { AddLead } from "../../_new-lead/add-lead";
import { Photos } from "../../_photos/photos";
import { GradeBadge } from "../../_qm/grade-badge";
import { Marks } from "../../_qm/marks";
import { PendingRemedy } from "../../_qm/pending-remedy";
import { PlannedNotice } from "../../_qm/planned";
import { ProblemMessage } from "../../_qm/problem-message";
import { QmLink } from "../../_qm/qm-link";
import { SaidDone } from "../../_qm/said-done";
import { SourceLines } from "../../_qm/source-lines";
import { StatusTag } from "../../_qm/status-tag";
import { SuggestedTick } from "../../_qm/suggested-tick";
import { finder } from "../../_site/request";
import { caveUrl } from "../../_site/urls";
import { Facts } from "./facts";
import { History } from "./history";
import { KindLinks } from "./kind-links";
import { LeadPicture } from "./lead-picture";
import { Mentions } from "./mentions";

interface Props {
  params: Promise<{ id: string }>;
}

const qmAt = finder(findQm);

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const qm = await qmAt((await params).id);
  return { title: qm ? qmLabel(qm) : "Not found" };
}

function Neighbours({ qms }: { qms: TrackedQm[] }): ReactNode {
  return (
    <section>
      <h2>Other QMs of this survey</h2>
      <ul className="rows panel">
        {qms.map((qm) => (
          <li key={qm.id} className="lead-line">
            <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
            <div>
              <QmLink qm={qm} />
              <p className="quiet">
                {qm.name} {(qm.status !== "open" || qm.aside) && <StatusTag qm={qm} />}{" "}
                <Marks
                  suggested={!!qm.suggestion}
                  saidDone={qm.saidDone}
                  pending={qm.pending}
                  attention={qm.attention}
                  planned={qm.planned}
                />
              </p>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

function InTheFile({ qm }: { qm: QmDetail }): ReactNode {
  const removed = qm.status === "removed";
  if (isUnwritten(qm)) {
    return removed || qm.attention === "stranded" ? null : (
      <section>
        <h2>In the file</h2>
        <p className="quiet">
          Not yet. It will be written into <code>{qm.file}</code>.
        </p>
      </section>
    );
  }
  return (
    <section>
      <h2>{removed ? "As it last stood in the file" : "In the file"}</h2>
      <p className="quiet file-name">
        <code>
          {qm.file}:{qm.line}
        </code>
      </p>
      <SourceLines excerpt={qm.excerpt} marked={qm.line} />
    </section>
  );
}

export default async function QmPage({ params }: Props): Promise<ReactNode> {
  const qm = (await qmAt(decodeURIComponent((await params).id))) ?? notFound();
  const db = siteDatabase();
  const [ofSurvey, meanings, question] = await Promise.all([
    qm.survey ? qmsOfSurvey(db, qm.survey) : [],
    gradeMeanings(db),
    qm.attention && attentionFor(db, qm.id),
  ]);
  const others = ofSurvey.filter(({ id, cave }) => id !== qm.id && cave === qm.cave);
  const problems = qm.problems.filter(({ code }) => !question || code !== "doubtful-match");
  const ref = qmRef(qm);
  return (
    <>
      <div className="qm-head">
        <p className="quiet">
          <a href={caveUrl(qm.cave)}>{qm.caveName}</a> / {qmLabel(qm)}
        </p>
        <h1>{leadText(qm)}</h1>
        <p className="lead-line">
          <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
          <span>
            {meaningFor(qm, meanings)} <StatusTag qm={qm} />
          </span>
        </p>
        <KindLinks qm={qm} />
        <div className="button-row">
          {qm.status === "open" && (
            <ActionButton action={{ type: "tick", qm: ref }} look="primary">
              Tick off
            </ActionButton>
          )}
          {qm.status === "completed" && (
            <ActionButton action={{ type: "reopen", qm: ref }}>Reopen</ActionButton>
          )}
          {qm.status !== "removed" && (
            <ActionButton action={{ type: "edit", qm: ref }}>
              {qm.description ? "Correct" : "Describe"}
            </ActionButton>
          )}
          <ActionButton action={{ type: "note", qm: ref }}>Add a note</ActionButton>
          <AddLead draft={{ cave: qm.cave, survey: qm.survey }} />
        </div>
      </div>
      {question && (
        <div className="callout">
          <Question item={question} />
        </div>
      )}
      {qm.status === "removed" && !question && (
        <p className="callout">
          {isUnwritten(qm)
            ? "This lead was removed before it reached the files. Add it again if it is real."
            : "This QM is no longer in the files. Put its line back and it returns, with its history."}
        </p>
      )}
      <PlannedNotice planned={qm.planned} />
      {isAside(qm) && <p className="callout">{ASIDE_REASON}</p>}
      {qm.suggestion && (
        <div className="callout">
          <SuggestedTick qm={qm} />
        </div>
      )}
      {qm.saidDone && (
        <div className="callout">
          <SaidDone qm={qm} />
        </div>
      )}
      {qm.pending && !question && (
        <div className="callout pending prompt">
          <p>
            <strong>
              {isUnwritten(qm) ? "This lead" : "The latest change"} is not in the survey files yet:
            </strong>{" "}
            {PENDING_REASONS[qm.pending]}.
          </p>
          <div className="button-row">
            <PendingRemedy qm={qm} />
            <a href="/write-back">See all that waits</a>
          </div>
        </div>
      )}
      {problems.map((problem, index) => (
        <div key={index} className="callout">
          <ProblemMessage problem={problem} />
        </div>
      ))}
      <div className="columns">
        <div>
          <LeadPicture qm={qm} />
          <section>
            <h2>Where and when</h2>
            <Facts qm={qm} />
          </section>
          <Photos qm={qm} />
          <section>
            <h2>History</h2>
            <History qm={qm} />
          </section>
        </div>
        <div>
          <InTheFile qm={qm} />
          <Mentions qmId={qm.id} />
          {others.length > 0 && <Neighbours qms={others} />}
        </div>
      </div>
    </>
  );
}
