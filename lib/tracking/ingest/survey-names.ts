import { oncePer } from "../../base/once";
import type { Survey } from "../../model/survey/survey";

/** The surveys that the files have, without those that they only refer to. */
export const surveyNames = oncePer(
  (surveys: readonly Survey[]): ReadonlySet<string> =>
    new Set(surveys.filter(({ onlyReferredTo }) => !onlyReferredTo).map(({ name }) => name)),
);
