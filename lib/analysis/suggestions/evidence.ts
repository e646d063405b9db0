import { fold } from "../../base/text/fold";
import type { Qm } from "../../model/qm/qm";
import { joinNames, lastLevel } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";
import { type Meeting, type Order, orderOf, type SurveyLinks } from "./links";

type Lead = Pick<Qm, "survey" | "nearestStation" | "description" | "date">;

/** Why a survey that meets a QM's station may have pushed it. */
export interface Evidence extends Meeting {
  order: Order;
  /** It is tied to nothing older elsewhere, so its surveyors came this way. */
  onlyWayIn: boolean;
  /** It sets out from another survey, so it only arrives here. */
  arrives: boolean;
  /** The QM's description names it, though it came later: someone added that. */
  named: boolean;
  /** At how many stations it meets the QM's survey. */
  shared: number;
}

/** A survey that calls itself a resurvey is believed if it shares this many stations with the old one. */
const FEWEST_SHARED_IF_CALLED_RESURVEY = 2;
/** Any other must share this many, and they must be this share of its stations. */
const RESURVEY = { fewestShared: 3, share: 1 / 2 };
/** A shorter name of a survey turns up in descriptions by chance. */
const SHORTEST_NAME = 5;
// All of a survey's meetings are weighed for each QM, and one with so many is no single trip.
const MOST_MEETINGS = 500;
// Whoever wrote the QM knew of that day's surveys, and still left it open.
const DOUBT: Record<Order, number> = { after: 0, "same-day": 1, unknown: 2, before: 3 };
const RANKS: Record<Order, number> = { before: -1, "same-day": 0, unknown: 0, after: 1 };

function letters(text: string): string {
  return fold(text).replace(/[^\p{L}\d]/gu, "");
}

function descriptionNames({ description, survey: own }: Lead, survey: Survey): boolean {
  const name = letters(lastLevel(survey.name));
  return name.length >= SHORTEST_NAME && !letters(own).includes(name) && letters(description).includes(name);
}

/** It goes over the same ground again: it says so, or it is tied at half of its stations. */
function resurveys(survey: Survey, shared: number): boolean {
  const calledResurvey = /re-?survey/i.test(`${lastLevel(survey.name)} ${survey.title}`);
  if (calledResurvey && shared >= FEWEST_SHARED_IF_CALLED_RESURVEY) return true;
  return shared >= RESURVEY.fewestShared && shared >= survey.stations.length * RESURVEY.share;
}

function yearOf(date: string | null): string | undefined {
  return date?.slice(0, "2018".length);
}

/** Where the dates do not put a survey second, the ties must say that it hangs from `home`, and not `home` from it. */
function follows(qm: Lead, home: Survey, meeting: Meeting, order: Order, links: SurveyLinks): boolean {
  const { survey, station, byLeg } = meeting;
  const homeStartsHere = links.startsAt(home, qm.nearestStation);
  const setsOutFromHere = !homeStartsHere && (byLeg || links.startsAt(survey, station));
  const onlyWayIn = links.waysIn(survey, home).length === 0;
  const waysIntoHome = links.waysIn(home, survey);
  const homeHangsFromOlder = waysIntoHome.some((way) => orderOf(way.survey.date, home.date) === "before");
  const hangsFromHome = onlyWayIn && homeHangsFromOlder;

  if (order === "before") return hangsFromHome && setsOutFromHere;
  if (hangsFromHome || setsOutFromHere) return true;
  const homeMayBeFirst = !homeStartsHere && (onlyWayIn || waysIntoHome.length > 0);
  return order === "same-day" && homeMayBeFirst;
}

/** Null where the survey cannot have pushed the QM, whose station is one of `home`. */
export function evidenceFor(qm: Lead, home: Survey, meeting: Meeting, links: SurveyLinks): Evidence | null {
  const { survey } = meeting;
  // A hand-kept list gives only the year, where the station's survey may give the day.
  const found = home.date?.startsWith(qm.date ?? "") ? home.date : qm.date;
  const order = orderOf(survey.date, found);
  const inEarlierYear = order === "before" && yearOf(survey.date) !== yearOf(found);
  if (inEarlierYear) return null;

  if ([survey, home].some((each) => links.meetingsWith(each).length > MOST_MEETINGS)) return null;
  const shared = links.meetingsWith(survey).filter((other) => other.survey === home).length;
  if (resurveys(survey, shared)) return null;

  const waysIn = links.waysIn(survey, home);
  const onlyWayIn = waysIn.length === 0;
  if (order !== "after" && !follows(qm, home, meeting, order, links)) return null;
  const first = joinNames(survey.name, survey.stations[0] ?? "");
  const arrives = waysIn.some(({ point }) => point === links.ties.point(first));
  return {
    ...meeting,
    order,
    onlyWayIn,
    arrives,
    shared,
    named: order === "after" && descriptionNames(qm, survey),
  };
}

/** Likeliest first. Of several surveys from one station, the first to leave it pushed the lead. */
export function byLikelihood(a: Evidence, b: Evidence): number {
  return (
    Number(b.named) - Number(a.named) ||
    DOUBT[a.order] - DOUBT[b.order] ||
    RANKS[orderOf(a.survey.date, b.survey.date)] ||
    Number(b.onlyWayIn) - Number(a.onlyWayIn) ||
    Number(a.arrives) - Number(b.arrives) ||
    b.shared - a.shared
  );
}
