import type { Metadata } from "next";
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

const PAGE_SIZE = 50;

export const metadata: Metadata = { title: "Activity" };

async function Entries({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const list = await loadPage(search, PAGE_SIZE, (range) => recentActivity(siteDatabase(), range)).catch(
    keepFilterError,
  );
  if (list instanceof Error) return <BadAddress error={list} path="/activity" />;
  if (list.total === 0) {
    return (
      <EmptyState title="Nothing has changed yet">
        <p>Back from a trip? Tick off the leads you pushed, and they will be listed here.</p>
        <a className="button" href="/qms">
          Find a QM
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
  return (
    <>
      <div className="page-head">
        <h1>Activity</h1>
        <p>What changed, here and in the survey files, newest first</p>
      </div>
      <Entries search={toSearch(await searchParams)} />
    </>
  );
}
