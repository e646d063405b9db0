import type { ReactNode } from "react";
import type { Words } from "@/lib/base/words/words";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, leadText, namedFor, qmLabel } from "@/lib/model/qm/wording";
import { gradesInUse } from "../../_new-lead/grades-in-use";
import { EmptyState } from "../../_site/empty-state";
import type { SearchParams } from "../../_site/request";
import "../../_styles/trip-report.css";
import { getWords } from "../../_words/request";
import { titled } from "../../_words/titled";
import { ComingTrips } from "../coming-trips";
import { findQms, loadSheet } from "../load-sheet";
import { UnknownPicks } from "../unknown-picks";
import { ReportForm } from "./report-form";
import type { ReportLead } from "./visit-fields";

export const generateMetadata = titled("report.title");

function reportLead(qm: TrackedQm, number: number | null, words: Words): ReportLead {
  const { id, status, grade, description, latestEvent, cave, survey, mainGrade, outcome } = qm;
  return {
    shown: { id, status, grade, description, latestEvent, about: qmLabel(qm) },
    text: leadText(qm, words),
    station: lastLevels(qm.nearestStation, 2),
    ...{ number, cave, survey, mainGrade, outcome },
  };
}

export default async function ReportPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const words = await getWords();
  const sheet = await loadSheet(await searchParams);
  const { saved, ids, caves } = sheet;
  const dropped = await findQms(saved?.dropped.filter((id) => !ids.includes(id)) ?? []);
  const leads = [
    ...caves.flatMap((part) => part.leads.map(({ qm, number }) => reportLead(qm, number, words))),
    ...dropped.map((qm) => reportLead(qm, null, words)),
  ];
  const name = saved?.id ?? ids.toSorted().join();
  return (
    <div className="trip-report">
      <div className="page-head">
        <h1>{words.t("report.title")}</h1>
        {saved && <p>{words.t("report.trip", { team: saved.team, day: words.date(saved.day) })}</p>}
      </div>
      <UnknownPicks sheet={sheet} />
      {leads.length > 0 ? (
        <ReportForm
          key={name}
          {...{ name, saved, leads }}
          caves={caves.map(({ cave }) => namedFor(cave, words))}
          grades={await gradesInUse()}
        />
      ) : (
        <>
          <EmptyState title={words.t("report.emptyTitle")}>
            <p>{words.t("report.emptyHelp")}</p>
          </EmptyState>
          <ComingTrips />
        </>
      )}
    </div>
  );
}
