import { joinNames, lastLevel, surveyOfStation } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";

/** A name of a `.3d` as a reading has it, letter case aside. */
export function inFull(name: string, prefix: string, separator: string): string {
  return joinNames(prefix, separator === "." ? name : name.replaceAll(separator, "."));
}

/** The first of `choices` whose name starts most like `name`. */
export function mostAlike<T>(
  choices: Iterable<T>,
  nameOf: (choice: T) => string,
  name: string,
): T | undefined {
  let best: T | undefined;
  let longest = -1;
  for (const choice of choices) {
    const other = nameOf(choice);
    let shared = 0;
    while (shared < name.length && name[shared] === other[shared]) shared++;
    if (shared > longest) [best, longest] = [choice, shared];
  }
  return best;
}

/** Ties the names of a `.3d` to the surveys of a reading, whatever their letter case. */
export class SurveyNames {
  private readonly surveys = new Map<string, Pick<Survey, "name" | "cave">>();

  constructor(surveys: Pick<Survey, "name" | "cave">[]) {
    for (const survey of surveys) this.surveys.set(survey.name.toLowerCase(), survey);
    for (const survey of surveys) this.surveys.set(survey.name, survey);
  }

  survey(name: string): string {
    return this.find(name)?.name ?? name;
  }

  station(name: string): string {
    return joinNames(this.survey(surveyOfStation(name)), lastLevel(name));
  }

  /** A survey that has since left the files is in the cave of the survey that held it. */
  cave(survey: string): string {
    let name = survey;
    while (name.includes(".") && !this.find(name)) name = surveyOfStation(name);
    return this.find(name)?.cave ?? "";
  }

  private find(name: string): Pick<Survey, "name" | "cave"> | undefined {
    return this.surveys.get(name) ?? this.surveys.get(name.toLowerCase());
  }
}
