import { fold } from "../../base/text/fold";
import { translated } from "../../base/words/translations";
import type { Words } from "../../base/words/words";
import type { Cave } from "../survey/survey";
import { parseListNumber } from "./list-number";
import type { Qm } from "./qm";

/** The end of a dotted name: cavers say `mush.13`, not `1623.264.lower_balkon.mush.13`. */
export function lastLevels(name: string, levels: number): string {
  // A hand-kept list may give a place in words.
  return name.includes(" ") ? name : name.split(".").slice(-levels).join(".");
}

/** Numbers restart in each survey, so a QM is known by both: `deeprift QM2`. A list number stands alone. */
export function qmLabel(qm: Pick<Qm, "survey" | "name">): string {
  return parseListNumber(qm.name) ? qm.name : `${lastLevels(qm.survey, 1)} ${qm.name}`.trim();
}

export type Described = Pick<
  Qm,
  "description" | "nearestStation" | "survey" | "surveyTitle" | "translations"
>;

/** The description in the reader's language, or empty. */
export function descriptionText(qm: Pick<Qm, "description" | "translations">, words: Words): string {
  return translated(qm.description, qm.translations?.description, words);
}

export function surveyTitleText(qm: Pick<Qm, "surveyTitle" | "translations">, words: Words): string {
  return translated(qm.surveyTitle ?? "", qm.translations?.surveyTitle, words);
}

export function caveText(cave: Pick<Cave, "name" | "translations">, words: Words): string {
  return translated(cave.name, cave.translations, words);
}

/** The cave under the name that the reader knows it by, for a page that shows or sorts by it in several places. */
export function namedFor<Named extends Cave>(cave: Named, words: Words): Named {
  return cave.translations ? { ...cave, name: caveText(cave, words) } : cave;
}

/** The description, or where there is none, the place: `Lead at station 4 in Rotten Row`. */
export function leadText(qm: Described, words: Words): string {
  const { nearestStation, survey } = qm;
  const description = descriptionText(qm, words);
  if (description) return description;
  const place = surveyTitleText(qm, words) || lastLevels(survey, 1);
  const own = survey !== "" && nearestStation.startsWith(`${survey}.`);
  const station = own
    ? words.t("lead.ownStation", { station: nearestStation.slice(survey.length + 1) })
    : lastLevels(nearestStation, 2);
  if (station && place) return words.t("lead.atStationIn", { station, place });
  if (station) return words.t("lead.atStation", { station });
  return place ? words.t("lead.in", { place }) : words.t("lead.blank");
}

/** Each as `key: value`, but for the one that is shown as the grade. A flag stands alone. */
export function attributeTexts({ grade, attributes }: Pick<Qm, "grade" | "attributes">): string[] {
  return Object.entries(attributes)
    .filter(([key, value]) => value.trim() !== "" && (key !== "code" || value.trim() !== grade))
    .map(([key, value]) => (value === "yes" ? key : `${key}: ${value}`));
}

/** Once it is completed or removed, it is listed like any other. */
export function isAside({ status, aside }: Pick<Qm, "status" | "aside">): boolean {
  return status === "open" && aside === true;
}

/** As programs read it. */
export const ASIDE_LABEL = "Not a lead";

export function statusLabel(
  { status, outcome, aside }: Pick<Qm, "status" | "outcome" | "aside">,
  words: Words,
): string {
  if (status === "open" && aside) return words.t("status.aside");
  return words.t(`status.${(status === "completed" && outcome) || status}`);
}

/** Only the first letter is lowered, since a German noun keeps its capital. */
export function statusInSentence(qm: Pick<Qm, "status" | "outcome" | "aside">, words: Words): string {
  return statusLabel(qm, words).replace(/^./, (first) => first.toLowerCase());
}

export function gradeLabel(grade: string, words: Words): string {
  return grade ? words.t("grade.label", { grade }) : words.t("grade.none");
}

/** Whether a cave's id says something that its name does not: `mona_tip` adds nothing to Mona Tip. */
export function hasOwnId({ id, name }: Cave): boolean {
  const letters = (text: string): string => fold(text).replace(/[\s_-]/g, "");
  return letters(id) !== letters(name);
}
