import type { ReactNode } from "react";
import { qmLabel } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { recentActivity } from "@/lib/store/queries/activity";
import { EventSummary } from "../_qm/event-summary";
import { GradeBadge } from "../_qm/grade-badge";
import { QmLink } from "../_qm/qm-link";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { getWords } from "../_words/request";
import { titled } from "../_words/titled";

const PAGE_SIZE = 50;

export const generateMetadata = titled("activity.title");

async function Entries({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const words = await getWords();
  const list = await loadPage(search, PAGE_SIZE, (range) => recentActivity(siteDatabase(), range)).catch(
    keepFilterError,
  );
  if (list instanceof Error) return <BadAddress error={list} path="/activity" />;
  if (list.total === 0) {
    return (
      <EmptyState title={words.t("activity.emptyTitle")}>
        <p>{words.t("activity.empty")}</p>
        <a className="button" href="/qms">
          {words.t("activity.find")}
        </a>
      </EmptyState>
    );
  }
  return (
    <>
      <ol className="rows panel">
        {list.entries.map(({ qm, ...entry }) => (
          <li key={entry.event.id} className="activity">
            <div className="lead-line">
              <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
              <div>
                <QmLink qm={qm} />
                <p className="quiet">
                  {qm.cave} · {qmLabel(qm)}
                </p>
              </div>
            </div>
            <EventSummary {...entry} />
          </li>
        ))}
      </ol>
      <Pager path="/activity" page={list.page} pages={list.pages} />
    </>
  );
}

export default async function ActivityPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const words = await getWords();
  return (
    <>
      <div className="page-head">
        <h1>{words.t("activity.title")}</h1>
        <p>{words.t("activity.intro")}</p>
      </div>
      <Entries search={toSearch(await searchParams)} />
    </>
  );
}
