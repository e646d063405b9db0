import type { Geometry } from "../../model/geometry/geometry";
import type { Stretch } from "../../model/geometry/survey-passage";
import type { CompletedLead } from "./completed-lead";
import { type DatedSurvey, type DatedSurveys, isBefore } from "./surveys";

/** Why it is not known what a pushed lead gave. */
export type UnknownGain = "no-station" | "no-survey" | "own-survey" | "older-survey" | "no-geometry";

/** What a pushed lead gave, in metres. */
export interface Gain {
  /** The survey that pushed it, in full. */
  survey: string | null;
  /** Of that survey. Null where `unknown` says why. */
  length: number | null;
  /** Of the later surveys that are reached only through it. Also null where it has no way from an entrance. */
  beyond: number | null;
  unknown: UnknownGain | null;
}

/** Each stretch of passage is in one of the two lengths, once. */
export interface GainTotals {
  /** How many leads have a length, and how many surveys pushed those. */
  leads: number;
  surveys: number;
  length: number;
  beyond: number;
}

export type PushedLead = Pick<CompletedLead, "cave" | "survey" | "date" | "resolutionStation">;

function lengthOf(stretches: Iterable<Stretch>): number {
  let sum = 0;
  for (const { length } of stretches) sum += length;
  return Math.round(sum * 100) / 100;
}

/** Measures pushed leads, and keeps the totals of all that it has measured. */
export class Gains {
  private readonly ofSurveys = new Map<string, Gain>();
  private readonly own = new Set<Stretch>();
  private readonly beyond = new Set<Stretch>();
  /** How many leads each gain was given for. */
  private readonly uses = new Map<Gain, number>();

  constructor(
    private readonly surveys: DatedSurveys,
    private readonly geometry: Pick<Geometry, "passageOf"> | null,
  ) {}

  measure(lead: PushedLead): Gain {
    const pushing = this.surveys.pushing(lead);
    const none = { survey: pushing?.name ?? null, length: null, beyond: null };
    if (!pushing) return { ...none, unknown: lead.resolutionStation ? "no-survey" : "no-station" };
    if (pushing.name === lead.survey) return { ...none, unknown: "own-survey" };
    if (isBefore(pushing.date, lead.date)) return { ...none, unknown: "older-survey" };
    const gain = this.ofSurveys.get(pushing.name) ?? this.measureSurvey(pushing);
    if (!gain) return { ...none, unknown: "no-geometry" };
    this.uses.set(gain, (this.uses.get(gain) ?? 0) + 1);
    return gain;
  }

  /** How many other leads were measured by the same survey. */
  othersWith(gain: Gain): number {
    return (this.uses.get(gain) ?? 1) - 1;
  }

  totals(): GainTotals {
    return {
      leads: [...this.uses.values()].reduce((sum, count) => sum + count, 0),
      surveys: this.ofSurveys.size,
      length: lengthOf(this.own),
      beyond: lengthOf([...this.beyond].filter((stretch) => !this.own.has(stretch))),
    };
  }

  private measureSurvey({ name, date }: DatedSurvey): Gain | null {
    const passage = this.geometry?.passageOf(name);
    if (!passage) return null;
    const later = passage.beyond?.filter(({ survey }) => !isBefore(this.surveys.dateOf(survey), date));
    for (const stretch of passage.own) this.own.add(stretch);
    for (const stretch of later ?? []) this.beyond.add(stretch);
    const gain = {
      survey: name,
      length: lengthOf(passage.own),
      beyond: later ? lengthOf(later) : null,
      unknown: null,
    };
    this.ofSurveys.set(name, gain);
    return gain;
  }
}

/** The most passage first, and last what is not known. */
export function bestFirst(a: Gain, b: Gain): number {
  const inAll = ({ length, beyond }: Gain): number => (length === null ? -1 : length + (beyond ?? 0));
  return inAll(b) - inAll(a);
}
