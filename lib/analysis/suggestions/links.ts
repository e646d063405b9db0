import type { Ties } from "../../formats/interface/ties";
import { joinNames } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";
import { TieIndex } from "./ties";

export type Junction = readonly string[];

/** A survey at a point, or one leg from it. */
export interface Meeting {
  survey: Survey;
  /** The survey's own station there, in full. */
  station: string;
  point: Junction;
  byLeg: boolean;
}

export type Order = "before" | "same-day" | "after" | "unknown";

/** When `date` is, seen from `other`. `2018` is neither before nor after `2018-08-09`. */
export function orderOf(date: string | null, other: string | null): Order {
  if (!date || !other) return "unknown";
  if (date === other && date.length === "2018-08-09".length) return "same-day";
  if (date.startsWith(other) || other.startsWith(date)) return "unknown";
  return date < other ? "before" : "after";
}

// No real station has so many surveys, and each is weighed for every QM there.
const MOST_AT_A_POINT = 20;

/** The underground surveys, and where they meet. It works out only what it is asked about. */
export class SurveyLinks {
  readonly ties: TieIndex;
  private readonly surveys = new Map<string, Survey>();
  private readonly atPoint = new Map<Junction, Meeting[]>();
  private readonly ofSurvey = new Map<Survey, Meeting[]>();

  constructor(
    surveys: readonly Survey[],
    ties: readonly Ties[],
    private readonly underground: ReadonlySet<string>,
  ) {
    this.ties = new TieIndex(ties);
    for (const survey of surveys) this.surveys.set(survey.name, survey);
  }

  /** A station's own name may hold dots. */
  surveyOf(station: string): Survey | undefined {
    for (let dot = station.lastIndexOf("."); dot > 0; dot = station.lastIndexOf(".", dot - 1)) {
      const survey = this.surveys.get(station.slice(0, dot));
      if (survey) return survey;
    }
    return this.surveys.get("");
  }

  /** One meeting for each survey. Surface surveys, and levels that only give a station another name, have none. */
  meetingsAt(point: Junction): Meeting[] {
    let meetings = this.atPoint.get(point);
    if (!meetings) {
      const found = new Map<Survey, Meeting>();
      [...point, ...this.ties.oneLegFrom(point)].forEach((station, i) => {
        const survey = this.surveyOf(station);
        if (survey && this.underground.has(survey.name) && !found.has(survey))
          found.set(survey, { survey, station, point, byLeg: i >= point.length });
      });
      meetings = [...found.values()].slice(0, MOST_AT_A_POINT);
      this.atPoint.set(point, meetings);
    }
    return meetings;
  }

  /** Where other surveys meet this one. */
  meetingsWith(survey: Survey): Meeting[] {
    let meetings = this.ofSurvey.get(survey);
    if (!meetings) {
      const tied = survey.stations
        .map((own) => joinNames(survey.name, own))
        .filter((own) => this.ties.has(own));
      meetings = [...new Set(tied.map((own) => this.ties.point(own)))]
        .flatMap((point) => this.meetingsAt(point))
        .filter((meeting) => meeting.survey !== survey);
      this.ofSurvey.set(survey, meetings);
    }
    return meetings;
  }

  /** Whether the first station that a survey names is this one. */
  startsAt(survey: Survey, station: string): boolean {
    return joinNames(survey.name, survey.stations[0] ?? "") === station;
  }

  /** The places where a survey meets one that may have been there before it, `other` aside. */
  waysIn(survey: Survey, other: Survey): Meeting[] {
    const meetings = this.meetingsWith(survey);
    const shared = new Set(meetings.filter((meeting) => meeting.survey === other).map(({ point }) => point));
    return meetings.filter(
      (meeting) => !shared.has(meeting.point) && orderOf(meeting.survey.date, survey.date) !== "after",
    );
  }
}
