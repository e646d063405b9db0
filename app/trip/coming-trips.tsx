import type { ReactNode } from "react";
import { localDay } from "@/lib/base/local-day";
import { siteDatabase } from "@/lib/store/database/site";
import { plannedTrips } from "@/lib/store/queries/trips";
import { tripUrl, withQuery } from "../_site/urls";
import { getWords } from "../_words/request";

/** How long a trip that nobody has recorded stays in the list after its day. */
const UNRECORDED_MS = 7 * 24 * 60 * 60 * 1000;

/** `toAdd` are picked leads, which each coming trip offers to take. */
export async function ComingTrips({ toAdd = [] }: { toAdd?: readonly string[] }): Promise<ReactNode> {
  const today = localDay();
  const since = new Date(Date.parse(today) - UNRECORDED_MS).toISOString().slice(0, 10);
  const trips = await plannedTrips(siteDatabase(), since);
  if (trips.length === 0) return null;
  const words = await getWords();
  return (
    <section className="coming-trips trip-screen">
      <h2>{words.t("trip.planned")}</h2>
      <ul className="rows panel">
        {trips.map((trip) => {
          const together = [...new Set([...trip.leads, ...toAdd])];
          return (
            <li key={trip.id}>
              <a href={tripUrl(trip.id)}>
                {words.t("trip.plannedRow", {
                  team: trip.team,
                  day: words.date(trip.day),
                  count: trip.leads.length,
                })}
              </a>
              {trip.day >= today && together.length > trip.leads.length && (
                <a className="button" href={withQuery("/trip", { saved: trip.id, pick: together.join(",") })}>
                  {words.t("trip.addPicked")}
                </a>
              )}
              {trip.day <= today && (
                <a className="button" href={withQuery("/trip/report", { saved: trip.id })}>
                  {words.t("trip.recordIt")}
                </a>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
