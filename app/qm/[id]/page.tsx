import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { useWords } from "#words";
import { meaningFor, wordedMeaning } from "@/lib/model/qm/grades";
import { isUnwritten } from "@/lib/model/qm/qm";
import { type QmDetail, type TrackedQm } from "@/lib/model/qm/tracked";
import { caveText, isAside, leadText, qmLabel } from "@/lib/model/qm/wording";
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
import { getWords } from "../../_words/request";
import { rich } from "../../_words/rich";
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
  return { title: qm ? qmLabel(qm) : (await getWords()).t("lead.notFound") };
}

function Neighbours({ qms }: { qms: TrackedQm[] }): ReactNode {
  const words = useWords();
  return (
    <section>
      <h2>{words.t("lead.neighbours")}</h2>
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
  const words = useWords();
  const removed = qm.status === "removed";
  if (isUnwritten(qm)) {
    return removed || qm.attention === "stranded" ? null : (
      <section>
        <h2>{words.t("lead.inFile")}</h2>
        <p className="quiet">{rich(words, "lead.willBeWritten", { file: () => <code>{qm.file}</code> })}</p>
      </section>
    );
  }
  return (
    <section>
      <h2>{words.t(removed ? "lead.lastInFile" : "lead.inFile")}</h2>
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
  const words = await getWords();
  const qm = (await qmAt(decodeURIComponent((await params).id))) ?? notFound();
  const db = siteDatabase();
  const [ofSurvey, meanings, question] = await Promise.all([
    qm.survey ? qmsOfSurvey(db, qm.survey) : [],
    gradeMeanings(db),
    qm.attention && attentionFor(db, qm.id),
  ]);
  const others = ofSurvey.filter(({ id, cave }) => id !== qm.id && cave === qm.cave);
  const problems = qm.problems.filter(({ code }) => !question || code !== "doubtful-match");
  const meaning = meaningFor(qm, meanings);
  const ref = qmRef(qm);
  return (
    <>
      <div className="qm-head">
        <p className="quiet">
          <a href={caveUrl(qm.cave)}>
            {caveText({ name: qm.caveName, translations: qm.caveTranslations }, words)}
          </a>{" "}
          / {qmLabel(qm)}
        </p>
        <h1>{leadText(qm, words)}</h1>
        <p className="lead-line">
          <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
          <span>
            {meaning && wordedMeaning(meaning, words)} <StatusTag qm={qm} />
          </span>
        </p>
        <KindLinks qm={qm} />
        <div className="button-row">
          {qm.status === "open" && (
            <ActionButton action={{ type: "tick", qm: ref }} look="primary">
              {words.t("form.button.tick")}
            </ActionButton>
          )}
          {qm.status === "completed" && (
            <ActionButton action={{ type: "reopen", qm: ref }}>{words.t("form.button.reopen")}</ActionButton>
          )}
          {qm.status !== "removed" && (
            <ActionButton action={{ type: "edit", qm: ref }}>
              {words.t(qm.description ? "lead.correct" : "lead.describe")}
            </ActionButton>
          )}
          <ActionButton action={{ type: "note", qm: ref }}>{words.t("lead.addNote")}</ActionButton>
          <AddLead draft={{ cave: qm.cave, survey: qm.survey }} />
        </div>
      </div>
      {question && (
        <div className="callout">
          <Question item={question} />
        </div>
      )}
      {qm.status === "removed" && !question && (
        <p className="callout">{words.t(isUnwritten(qm) ? "lead.withdrawn" : "lead.removed")}</p>
      )}
      <PlannedNotice planned={qm.planned} />
      {isAside(qm) && <p className="callout">{words.t("lead.asideReason")}</p>}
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
            <strong>{words.t(isUnwritten(qm) ? "pending.lead" : "pending.change")}</strong>{" "}
            {words.t(`pending.reason.${qm.pending}`)}
          </p>
          <div className="button-row">
            <PendingRemedy qm={qm} />
            <a href="/write-back">{words.t("pending.seeAll")}</a>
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
            <h2>{words.t("lead.whereAndWhen")}</h2>
            <Facts qm={qm} />
          </section>
          <Photos qm={qm} />
          <section>
            <h2>{words.t("history.title")}</h2>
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
