import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import type { Cave } from "@/lib/model/survey/survey";
import { siteDatabase } from "@/lib/store/database/site";
import { cavesCalled, cavesWithQms } from "@/lib/store/queries/caves";
import { geometryState } from "@/lib/store/queries/geometry";
import { loadProgress } from "@/lib/store/queries/progress";
import { PositionsAdvice } from "../_map/positions-advice";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { chosen, keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { caveUrl, withQuery } from "../_site/urls";
import "../_styles/progress.css";
import { GainSummary, PushList } from "./pushes";
import { figure } from "./series";
import { GradeTable, YearTable } from "./tables";
import { YearChart } from "./year-chart";

const PAGE_SIZE = 25;

export const metadata: Metadata = { title: "Progress" };

function CaveLinks({ caves }: { caves: Cave[] }): ReactNode {
  return (
    <ul>
      {caves.map(({ id, name }) => (
        <li key={id}>
          <a href={withQuery("/progress", { cave: id })}>{name === id ? id : `${name} (${id})`}</a>
        </li>
      ))}
    </ul>
  );
}

async function Figures({
  cave,
  search,
}: {
  cave: string | null;
  search: URLSearchParams;
}): Promise<ReactNode> {
  const db = siteDatabase();
  const query = { cave: cave ?? "" };
  const progress = await loadPage(search, PAGE_SIZE, async (range) => {
    const loaded = await loadProgress(db, cave, range);
    return { ...loaded, total: loaded.totals.pushed };
  }).catch(keepFilterError);
  if (progress instanceof Error) return <BadAddress error={progress} path={withQuery("/progress", query)} />;
  const { totals } = progress;
  if (totals.found === 0)
    return (
      <EmptyState title="There are no leads to count yet">
        <p>Note QMs in the surveys, or add a lead on a cave&apos;s page, and they will be counted here.</p>
      </EmptyState>
    );
  const list = cave === null ? "/qms" : caveUrl(cave);
  const { advice } = await geometryState(db);
  return (
    <div className="progress">
      <p>
        {counted(totals.found, "lead")} found: <a href={list}>{figure(totals.open)} open</a> and{" "}
        <a href={withQuery(list, { status: "completed" })}>{figure(totals.found - totals.open)} completed</a>.
      </p>
      <section>
        <h2>By year</h2>
        <div className="side-by-side">
          <YearChart {...progress} />
          <YearTable {...progress} />
        </div>
        <p className="quiet">
          A push is in the year of the survey that pushed it, or else of its tick. A dead end has a year only
          if its tick or completion gives one.
          {totals.outcomeUnknown > 0 && " “Other done” leads are completed, but their list does not say how."}
        </p>
      </section>
      <div className="side-by-side">
        <section>
          <h2>How often each grade went</h2>
          <GradeTable {...progress} />
          <p className="quiet">
            A lead went if it was pushed, and was tried if it was pushed or is a dead end. Where dead ends are
            left open or deleted, every grade looks better than it is.
          </p>
        </section>
        <section id="pushes">
          <h2>What each pushed lead gave</h2>
          {totals.pushed === 0 ? (
            <p>
              No lead is recorded as pushed. Tick one off with the station that pushed it, and it is measured
              here.
            </p>
          ) : (
            <>
              <GainSummary {...progress} />
              {advice && (
                <p className="callout">
                  <PositionsAdvice advice={advice} />
                </p>
              )}
              <p className="quiet">
                Each has the length of the survey that pushed it, and beyond that the later passage that is
                reached only through that survey. Splays, surface legs and duplicates are left out.
              </p>
              <PushList pushes={progress.pushes} />
              <Pager
                path="/progress"
                query={query}
                section="pushes"
                page={progress.page}
                pages={progress.pages}
              />
            </>
          )}
        </section>
      </div>
    </div>
  );
}

export default async function ProgressPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const search = toSearch(await searchParams);
  const typed = chosen(search, "cave");
  const meant = typed ? await cavesCalled(siteDatabase(), typed) : [];
  if (meant.length > 1)
    return (
      <EmptyState title="Which cave?" heading="h1">
        <div className="quiet-caves">
          <CaveLinks caves={meant} />
        </div>
      </EmptyState>
    );
  const cave = typed ? (meant[0] ?? notFound()) : null;
  const caves = cave ? [] : await cavesWithQms(siteDatabase());
  return (
    <>
      <div className="page-head">
        <h1>Progress in {cave?.name ?? "all caves"}</h1>
        {cave && (
          <p>
            <a href="/progress">All caves</a>
          </p>
        )}
      </div>
      {caves.length > 1 && (
        <details className="quiet-caves system-caves">
          <summary>Choose a cave</summary>
          <CaveLinks caves={caves} />
        </details>
      )}
      <Figures cave={cave?.id ?? null} search={search} />
    </>
  );
}
