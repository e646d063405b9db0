import type { Metadata } from "next";
import type { ReactNode } from "react";
import { planText } from "@/lib/model/qm/plans";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, leadText, qmLabel } from "@/lib/model/qm/wording";
import { gradesInUse } from "../../_new-lead/grades-in-use";
import { EmptyState } from "../../_site/empty-state";
import type { SearchParams } from "../../_site/request";
import "../../_styles/trip-report.css";
import { ComingTrips } from "../coming-trips";
import { findQms, loadSheet } from "../load-sheet";
import { UnknownPicks } from "../unknown-picks";
import { ReportForm } from "./report-form";
import type { ReportLead } from "./visit-fields";

export const metadata: Metadata = { title: "Record a trip" };

function reportLead(qm: TrackedQm, number: number | null): ReportLead {
  const { id, status, grade, description, latestEvent, cave, survey, mainGrade, outcome } = qm;
  return {
    shown: { id, status, grade, description, latestEvent, about: qmLabel(qm) },
    text: leadText(qm),
    station: lastLevels(qm.nearestStation, 2),
    ...{ number, cave, survey, mainGrade, outcome },
  };
}

export default async function ReportPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const sheet = await loadSheet(await searchParams);
  const { saved, ids, caves } = sheet;
  const dropped = await findQms(saved?.dropped.filter((id) => !ids.includes(id)) ?? []);
  const leads = [
    ...caves.flatMap((part) => part.leads.map(({ qm, number }) => reportLead(qm, number))),
    ...dropped.map((qm) => reportLead(qm, null)),
  ];
  const name = saved?.id ?? ids.toSorted().join();
  return (
    <div className="trip-report">
      <div className="page-head">
        <h1>Record a trip</h1>
        {saved && <p>{planText(saved)}</p>}
      </div>
      <UnknownPicks sheet={sheet} />
      {leads.length > 0 ? (
        <ReportForm
          key={name}
          {...{ name, saved, leads }}
          caves={caves.map(({ cave }) => cave)}
          grades={await gradesInUse()}
        />
      ) : (
        <>
          <EmptyState title="No trip to record">
            <p>Scan the code on your trip sheet, or pick the leads again and choose Trip sheet.</p>
          </EmptyState>
          <ComingTrips />
        </>
      )}
    </div>
  );
}
