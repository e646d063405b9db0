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
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { titled } from "../_words/titled";
import { ComingTrips } from "./coming-trips";
import { loadSheet } from "./load-sheet";
import { PrintButton } from "./print-button";
import { SaveTrip } from "./save-trip";
import { UnknownPicks } from "./unknown-picks";

export const generateMetadata = titled("trip.title");

export default async function TripPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const words = await getWords();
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
  const sheet = tripSheet(
    caves,
    {
      date: today,
      without: (id) => without([id]),
      report: { path: report, origin: site.origin },
      saved,
    },
    words,
  );

  return (
    <div className="trip">
      <div className="page-head with-button">
        <h1>{words.t("trip.title")}</h1>
        {ids.length > 0 && <PrintButton />}
      </div>
      <UnknownPicks sheet={loaded}>
        <a href={without(loaded.unknown)}>{words.t("trip.dropUnknown")}</a>
      </UnknownPicks>
      {beyond.length > 0 && (
        <p className="callout">
          {rich(words, "trip.tooMany", {
            most: MAX_TRIP_LEADS,
            count: beyond.length,
            link: (text) => <a href={withQuery("/trip", { pick: beyond.join(",") })}>{text}</a>,
          })}
        </p>
      )}
      {ids.length > 0 ? (
        <>
          <SaveTrip {...{ saved, isChanged, report, today }} leads={ids} />
          {caves.some(({ leads }) => leads.some(({ picture }) => picture)) && (
            <label className="trip-choice trip-screen">
              <input type="checkbox" defaultChecked /> {words.t("trip.withPictures")}
            </label>
          )}
          {/* Built with `markup`, which escapes every value. */}
          <div dangerouslySetInnerHTML={{ __html: sheet }} />
          <TripPhotos caves={caves} />
          {!site.isShared && (
            <p className="callout trip-screen">
              {rich(words, "trip.notShared", { flag: "--host 0.0.0.0", code: (text) => <code>{text}</code> })}
            </p>
          )}
        </>
      ) : (
        <EmptyState title={words.t("trip.emptyTitle")}>
          <p>{words.t("trip.emptyHelp", { most: MAX_TRIP_LEADS })}</p>
          <a className="button" href="/">
            {words.t("trip.chooseCave")}
          </a>
        </EmptyState>
      )}
      {!saved && <ComingTrips toAdd={ids} />}
    </div>
  );
}
