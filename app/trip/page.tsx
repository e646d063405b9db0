import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { localDay } from "@/lib/base/local-day";
import { MAX_TRIP_LEADS } from "@/lib/model/trip/saved-trip";
import { tripSheet } from "@/lib/output/trip/sheet";
import { addressForPhones } from "@/lib/server/processes/addresses";
import { TripPhotos } from "../_photos/trip-photos";
import { EmptyState } from "../_site/empty-state";
import type { SearchParams } from "../_site/request";
import { withQuery } from "../_site/urls";
import "../_styles/trip.css";
import { ComingTrips } from "./coming-trips";
import { loadSheet } from "./load-sheet";
import { PrintButton } from "./print-button";
import { SaveTrip } from "./save-trip";
import { UnknownPicks } from "./unknown-picks";

export const metadata: Metadata = { title: "Trip sheet" };

export default async function TripPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const loaded = await loadSheet(await searchParams);
  const { saved, picked, ids, caves, isChanged, query } = loaded;
  const beyond = picked.slice(MAX_TRIP_LEADS);
  const site = addressForPhones(await headers());
  const report = withQuery("/trip/report", query);
  const today = localDay();
  const without = (dropped: readonly string[]): string => {
    const pick = picked.filter((id) => !dropped.includes(id)).join(",");
    return withQuery("/trip", { saved: (pick && saved?.id) || "", pick });
  };
  const sheet = tripSheet(caves, {
    date: today,
    without: (id) => without([id]),
    report: { path: report, origin: site.origin },
    saved,
  });

  return (
    <div className="trip">
      <div className="page-head with-button">
        <h1>Trip sheet</h1>
        {ids.length > 0 && <PrintButton />}
      </div>
      <UnknownPicks sheet={loaded}>
        <a href={without(loaded.unknown)}>Drop from the sheet</a>
      </UnknownPicks>
      {beyond.length > 0 && (
        <p className="callout">
          A sheet holds {MAX_TRIP_LEADS} leads.{" "}
          <a href={withQuery("/trip", { pick: beyond.join(",") })}>
            Another sheet has the other {beyond.length}.
          </a>
        </p>
      )}
      {ids.length > 0 ? (
        <>
          <SaveTrip {...{ saved, isChanged, report, today }} leads={ids} />
          {caves.some(({ leads }) => leads.some(({ picture }) => picture)) && (
            <label className="trip-choice trip-screen">
              <input type="checkbox" defaultChecked /> With a picture of each lead
            </label>
          )}
          {/* Built with `markup`, which escapes every value. */}
          <div dangerouslySetInnerHTML={{ __html: sheet }} />
          <TripPhotos caves={caves} />
          {!site.isShared && (
            <p className="callout trip-screen">
              Phones cannot reach this server, so the QR code works only on this machine. Join the Wi-Fi,
              start qmtrack with <code>--host 0.0.0.0</code>, and print the sheet then.
            </p>
          )}
        </>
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
      {!saved && <ComingTrips toAdd={ids} />}
    </div>
  );
}
