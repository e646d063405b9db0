import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { useWords } from "#words";
import { caveText, namedFor } from "@/lib/model/qm/wording";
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
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { titled } from "../_words/titled";
import { GainSummary, PushList } from "./pushes";
import { GradeTable, YearTable } from "./tables";
import { YearChart } from "./year-chart";

const PAGE_SIZE = 25;

export const generateMetadata = titled("progress.title");

function CaveLinks({ caves }: { caves: Cave[] }): ReactNode {
  const words = useWords();
  return (
    <ul>
      {caves
        .toSorted((a, b) => words.compare(a.name, b.name))
        .map(({ id, name }) => (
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
  const words = await getWords();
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
      <EmptyState title={words.t("progress.emptyTitle")}>
        <p>{words.t("progress.emptyHelp")}</p>
      </EmptyState>
    );
  const list = cave === null ? "/qms" : caveUrl(cave);
  const { advice } = await geometryState(db);
  return (
    <div className="progress">
      <p>
        {rich(words, "progress.summary", {
          found: totals.found,
          open: totals.open,
          completed: totals.found - totals.open,
          openLink: (text) => <a href={list}>{text}</a>,
          completedLink: (text) => <a href={withQuery(list, { status: "completed" })}>{text}</a>,
        })}
      </p>
      <section>
        <h2>{words.t("progress.byYear")}</h2>
        <div className="side-by-side">
          <YearChart {...progress} />
          <YearTable {...progress} />
        </div>
        <p className="quiet">
          {words.t("progress.yearsNote")}
          {totals.outcomeUnknown > 0 && ` ${words.t("progress.otherDoneNote")}`}
        </p>
      </section>
      <div className="side-by-side">
        <section>
          <h2>{words.t("progress.byGrade")}</h2>
          <GradeTable {...progress} />
          <p className="quiet">{words.t("progress.gradesNote")}</p>
        </section>
        <section id="pushes">
          <h2>{words.t("progress.gains")}</h2>
          {totals.pushed === 0 ? (
            <p>{words.t("progress.noPushes")}</p>
          ) : (
            <>
              <GainSummary {...progress} />
              {advice && (
                <p className="callout">
                  <PositionsAdvice advice={advice} />
                </p>
              )}
              <p className="quiet">{words.t("progress.gainsNote")}</p>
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
  const words = await getWords();
  const search = toSearch(await searchParams);
  const typed = chosen(search, "cave");
  const meant = typed ? await cavesCalled(siteDatabase(), typed) : [];
  if (meant.length > 1)
    return (
      <EmptyState title={words.t("progress.whichCave")} heading="h1">
        <div className="quiet-caves">
          <CaveLinks caves={meant.map((each) => namedFor(each, words))} />
        </div>
      </EmptyState>
    );
  const cave = typed ? (meant[0] ?? notFound()) : null;
  const caves = cave ? [] : await cavesWithQms(siteDatabase());
  return (
    <>
      <div className="page-head">
        <h1>
          {cave
            ? words.t("progress.inCave", { cave: caveText(cave, words) })
            : words.t("progress.inAllCaves")}
        </h1>
        {cave && (
          <p>
            <a href="/progress">{words.t("progress.allCaves")}</a>
          </p>
        )}
      </div>
      {caves.length > 1 && (
        <details className="quiet-caves system-caves">
          <summary>{words.t("trip.chooseCave")}</summary>
          <CaveLinks caves={caves.map((each) => namedFor(each, words))} />
        </details>
      )}
      <Figures cave={cave?.id ?? null} search={search} />
    </>
  );
}
