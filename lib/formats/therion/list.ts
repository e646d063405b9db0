import { reversed } from "../../model/survey/names";
import { type Continuation, continuationsOf } from "./continuations";
import type { Project } from "./project";
import { inEnglish } from "./text";
import type { Top } from "./tops";

export interface ListOptions {
  /** Leave out continuations without text. */
  filter: boolean;
  attributes: boolean;
  /** Obey a thconfig's `select` and `unselect`. */
  select: boolean;
  /** Of the explored length: Therion prints 6 in text and 1 in HTML. */
  decimals: number;
}

/** Therion names a station's survey by its title, if it has one. */
function surveyColumn({ station }: Continuation, { surveys }: Project): string {
  return station ? inEnglish(surveys.get(station.survey)?.title ?? "") || reversed(station.survey) : "";
}

/** Therion's continuation list, headings first. */
export function continuationTable(tops: Top[], options: ListOptions): string[][] {
  const listed = tops.flatMap(({ project }) =>
    continuationsOf(project, options.select)
      .filter(({ notes }) => !notes[0].completed)
      .filter(({ comment }) => !options.filter || comment !== "")
      .map((each) => ({ ...each, survey: surveyColumn(each, project) })),
  );
  // Keys ignore case, and a column is headed by the first spelling.
  const keys = new Map<string, string>();
  for (const { attributes } of options.attributes ? listed : [])
    for (const [key] of attributes) if (!keys.has(key.toLowerCase())) keys.set(key.toLowerCase(), key);
  const rows = listed.map(({ comment, explored, survey, station, attributes }) => {
    const values = new Map(attributes.map(([key, value]) => [key.toLowerCase(), value]));
    const fixed = [
      inEnglish(comment),
      explored?.toFixed(options.decimals) ?? "",
      survey,
      station?.name ?? "",
    ];
    return fixed.concat(Array.from(keys.keys(), (key) => values.get(key) ?? ""));
  });
  return [["Comment", "Explored", "Survey", "Station", ...keys.values()], ...rows];
}
