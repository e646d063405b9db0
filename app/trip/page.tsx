import type { Metadata } from "next";
import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { tripSheet } from "@/lib/output/trip/sheet";
import { MAX_TRIP_LEADS, pickedIds, planTrip } from "@/lib/output/trip/trip";
import { inSiteSnapshot, siteDatabase } from "@/lib/store/database/site";
import { loadGeometry } from "@/lib/store/queries/geometry";
import { findQm } from "@/lib/store/queries/qms";
import { EmptyState } from "../_site/empty-state";
import { type SearchParams, toSearch } from "../_site/request";
import { withQuery } from "../_site/urls";
import "../_styles/trip.css";
import { PrintButton } from "./print-button";

export const metadata: Metadata = { title: "Trip sheet" };

export default async function TripPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const db = siteDatabase();
  const picked = pickedIds(toSearch(await searchParams).getAll("pick"));
  const [ids, beyond] = [picked.slice(0, MAX_TRIP_LEADS), picked.slice(MAX_TRIP_LEADS)];
  const found = await inSiteSnapshot(() => Promise.all(ids.map((id) => findQm(siteDatabase(), id))));
  const qms = found.filter((qm) => qm !== null);
  const unknown = ids.filter((_, index) => !found[index]);
  const sheetOf = (some: string[]): string => withQuery("/trip", { pick: some.join(",") });

  const caves = qms.map(({ cave, caveName }) => ({ id: cave, name: caveName }));
  const sheet = tripSheet(planTrip(qms, caves, qms.length > 0 ? await loadGeometry(db) : null), {
    date: new Date().toISOString().slice(0, 10),
    without: (id) => sheetOf(picked.filter((other) => other !== id)),
  });

  return (
    <div className="trip">
      <div className="page-head with-button">
        <h1>Trip sheet</h1>
        {qms.length > 0 && <PrintButton />}
      </div>
      {unknown.length > 0 && (
        <p className="callout error">
          {counted(unknown.length, "picked lead")} could not be found: {unknown.join(", ")}.{" "}
          <a href={sheetOf(picked.filter((id) => !unknown.includes(id)))}>Drop from the sheet</a>
        </p>
      )}
      {beyond.length > 0 && (
        <p className="callout">
          A sheet holds {MAX_TRIP_LEADS} leads.{" "}
          <a href={sheetOf(beyond)}>Another sheet has the other {beyond.length}.</a>
        </p>
      )}
      {qms.length > 0 ? (
        // Built with `markup`, which escapes every value.
        <div dangerouslySetInnerHTML={{ __html: sheet }} />
      ) : (
        <EmptyState title="No leads picked">
          <p>
            Open a cave and pick up to {MAX_TRIP_LEADS} leads in its table or on its map. Then choose Trip
            sheet.
          </p>
          <a className="button" href="/">
            Choose a cave
          </a>
        </EmptyState>
      )}
    </div>
  );
}
