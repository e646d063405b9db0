import { appendTo } from "../../base/append-to";
import type { DatedLeg } from "../../formats/interface/ties";
import { phrase } from "../../base/words/phrase";
import type { SourceQm } from "../../model/qm/qm";
import { shortStation } from "../../model/survey/names";
import { orderOf } from "./links";

/** The day on which a station was first reached; null if any leg there has no date. */
function firstDate(legs: readonly DatedLeg[] = []): string | null {
  const dates = legs.map(({ date }) => date ?? "");
  return dates.sort()[0] || null;
}

/**
 * Gives a suggestion to each `open` QM from whose station a later trip surveyed new passage. It serves where surveys
 * are not told apart by name, and only the date of each leg is known.
 */
export function suggestFromLaterLegs(open: readonly SourceQm[], legs: readonly DatedLeg[]): void {
  const legsAt = new Map<string, DatedLeg[]>();
  for (const leg of legs) for (const station of leg.ends.flat()) appendTo(legsAt, station, leg);
  const qmsAt = new Map<string, SourceQm[]>();
  for (const qm of open) appendTo(qmsAt, qm.nearestStation, qm);

  for (const [station, qms] of qmsAt) {
    const here = legsAt.get(station) ?? [];
    const reached = firstDate(here);
    const onward = here
      .map((leg) => ({ ...leg, to: leg.ends.find((end) => !end.includes(station))?.[0] ?? station }))
      .filter(({ date, to, duplicate }) => {
        const isNewPassage = !duplicate && firstDate(legsAt.get(to)) === date;
        return isNewPassage && orderOf(date, reached) === "after";
      })
      .sort((a, b) => (a.date! < b.date! ? -1 : 1));
    for (const qm of qms) {
      // Whoever noted the lead on or after that day knew of the passage, and meant another.
      const leg = onward.find(({ date }) => !["before", "same-day"].includes(orderOf(date, qm.date)));
      if (!leg) continue;
      const reason = [phrase("reason.laterLeg", { date: leg.date ?? "", station: shortStation(leg.to) })];
      if (qms.length > 1) reason.push(phrase("reason.severalLeads", { count: qms.length }));
      qm.suggestion = {
        resolutionStation: leg.to,
        survey: leg.survey,
        date: leg.date,
        reason,
      };
    }
  }
}
