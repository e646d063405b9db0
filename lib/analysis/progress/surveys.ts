import { appendTo } from "../../base/append-to";
import type { Qm } from "../../model/qm/qm";
import { lastLevel, surveyOfStation } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";

export type DatedSurvey = Pick<Survey, "name" | "cave" | "date">;

/** Only where the dates show it: `2031` is not before `2031-07-20`, and no date is before or after none. */
export function isBefore(date: string | null, other: string | null): boolean {
  return date !== null && other !== null && date < other && !other.startsWith(date);
}

export class DatedSurveys {
  private readonly byName = new Map<string, DatedSurvey>();
  private readonly byLastLevel = new Map<string, DatedSurvey[]>();

  constructor(surveys: readonly DatedSurvey[]) {
    for (const survey of surveys) {
      this.byName.set(survey.name, survey);
      appendTo(this.byLastLevel, `${survey.cave}\n${lastLevel(survey.name).toLowerCase()}`, survey);
    }
  }

  dateOf(name: string): string | null {
    return this.byName.get(name)?.date ?? null;
  }

  /**
   * The survey of a pushed lead's resolution station. A station that was ticked before its survey was typed in is kept
   * as it was typed, so it stands for the one survey of the lead's cave whose name ends that way.
   */
  pushing({ cave, resolutionStation }: Pick<Qm, "cave" | "resolutionStation">): DatedSurvey | undefined {
    const name = surveyOfStation(resolutionStation ?? "");
    if (name === "") return undefined;
    const inFull = this.byName.get(name);
    if (inFull) return inFull;
    const typed = name.toLowerCase();
    const fits = this.byLastLevel
      .get(`${cave}\n${lastLevel(typed)}`)
      ?.filter((survey) => `.${survey.name.toLowerCase()}`.endsWith(`.${typed}`));
    return fits?.length === 1 ? fits[0] : undefined;
  }
}
