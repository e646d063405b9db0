import { type Markup, markup } from "../../../base/markup";
import { InputError } from "../../../base/problems/user-error";
import type { Deed } from "../../../model/field/change";
import { FIELD_LIMITS } from "../../../model/qm/field-limits";
import { wordedMeaning } from "../../../model/qm/grades";
import type { Qm } from "../../../model/qm/qm";
import { caveText } from "../../../model/qm/wording";
import { words } from "../../page-parts/script/words";
import { base64Of, shrinkPhoto } from "../../photos/shrink";
import type { CopiedCave, CopiedSurvey } from "../copy";
import { offerNames } from "./offers";
import { phone } from "./phone";

export type DeedOf<Type extends Deed["type"]> = Extract<Deed, { type: Type }>;
export type Typed = Record<string, string | undefined>;

/** What is asked for one kind of change. */
export interface DeedForm {
  title: string;
  fields: Markup;
  /** Each is a label and the `answer` that it gives. By default, Save. */
  answers?: [label: string, answer: string][];
  start?: (form: HTMLFormElement) => void;
  /** An empty field is left out of `typed`. It throws an `InputError` where a person must think again. */
  deeds: (typed: Typed, form: HTMLFormElement) => Deed[] | Promise<Deed[]>;
}

function textField(label: string, name: "note" | "description", value = "", isRequired = false): Markup {
  return markup`<label>${label} <textarea name="${name}" rows="3" maxlength="${FIELD_LIMITS[name]}"${isRequired && " required"}>${value}</textarea></label>`;
}

function nameField(label: string, name: string, value = "", isRequired = false): Markup {
  return markup`<label>${label} <input name="${name}" value="${value}" maxlength="${FIELD_LIMITS.resolutionStation}" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"${isRequired && " required"}></label>`;
}

function gradeField(chosen: string, isRequired: boolean): Markup {
  const offered = new Map(Object.entries(phone.copy?.gradesOffered ?? {}));
  const options = [...new Set([chosen, ...offered.keys()])].map((grade) => {
    const label = [grade, wordedMeaning(offered.get(grade) ?? "", words)].filter(Boolean).join(": ");
    return markup`<option value="${grade}">${grade ? label : words.t("field.choose")}</option>`;
  });
  return markup`<label>${words.t("offline.grade")} <select name="grade"${isRequired && " required"}>${options}</select></label>`;
}

function inFull(survey: string, station: string): string {
  return survey ? `${survey}.${station}` : station;
}

/** A station of this survey is typed and shown without the survey's name. */
function within(survey: string, station: string): string {
  return survey && station.startsWith(`${survey}.`) ? station.slice(survey.length + 1) : station;
}

function stationIn(survey: CopiedSurvey | undefined, typed: string): string {
  return survey?.stations.includes(typed) ? inFull(survey.name, typed) : typed;
}

export function tickForm(old?: DeedOf<"tick">): DeedForm {
  return {
    title: words.t("field.tickOff"),
    fields: markup`${textField(words.t("field.optionalNote"), "note", old?.note)}${nameField(words.t("field.pushedToWhich"), "resolutionStation", old?.resolutionStation)}
<label>${words.t("field.tripDay")} <input type="date" name="date" value="${old?.date ?? ""}" max="9999-12-31"></label>`,
    answers: [
      [words.t("status.pushed"), "pushed"],
      [words.t("status.dead-end"), "dead-end"],
    ],
    deeds({ answer, resolutionStation, date, note }) {
      if (answer === "pushed") return [{ type: "tick", outcome: "pushed", resolutionStation, date, note }];
      if (resolutionStation) throw new InputError(words.t("field.deadEndStation"));
      return [{ type: "tick", outcome: "dead-end", date, note }];
    },
  };
}

export function reopenForm(old?: DeedOf<"reopen">): DeedForm {
  return {
    title: words.t("field.reopen"),
    fields: textField(words.t("field.why"), "note", old?.note),
    answers: [[words.t("field.reopen"), ""]],
    deeds: ({ note }) => [{ type: "reopen", note }],
  };
}

export function noteForm(old?: DeedOf<"note">): DeedForm {
  return {
    title: words.t("field.addNote"),
    fields: textField(words.t("field.note"), "note", old?.note, true),
    deeds({ note }) {
      if (!note) throw new InputError(words.t("field.emptyNote"));
      return [{ type: "note", note }];
    },
  };
}

type Corrected = Pick<Qm, "grade" | "description" | "translations" | "nearestStation" | "survey">;

/** Only what differs from `qm` is sent, so that a correction does not undo someone else's. */
export function editForm(
  qm: Corrected | undefined,
  cave: CopiedCave | undefined,
  old?: DeedOf<"edit">,
): DeedForm {
  const was = qm ?? { grade: "", description: "", nearestStation: "", survey: "" };
  const survey = cave?.surveys.find(({ name }) => name === was.survey);
  const shownStation = within(was.survey, was.nearestStation);
  return {
    title: words.t("field.correct"),
    fields: markup`${gradeField(old?.grade ?? was.grade, false)}${textField(words.t("field.description"), "description", old?.description ?? was.description)}
${qm?.translations?.description !== undefined && markup`<p class="lead-facts">${words.t("lead.hasTranslations")}</p>`}${nameField(words.t("field.nearestStation"), "station", within(was.survey, old?.nearestStation ?? was.nearestStation))}${textField(words.t("field.why"), "note", old?.note)}`,
    start: (form) => offerNames(form, "station", () => survey?.stations ?? []),
    deeds({ grade, description, station, note }) {
      const changed = {
        ...(grade && grade !== was.grade && { grade }),
        ...(description && description !== was.description.trim() && { description }),
        ...(station && station !== shownStation && { nearestStation: stationIn(survey, station) }),
      };
      if (Object.keys(changed).length === 0) throw new InputError(words.t("field.changeSomething"));
      return [{ type: "edit", ...changed, note }];
    },
  };
}

export function photoForm(): DeedForm {
  return {
    title: words.t("field.addPhotos"),
    fields: markup`<label>${words.t("field.photos")} <input type="file" name="photos" accept="image/*" multiple required></label>`,
    async deeds(_typed, form) {
      const deeds: Deed[] = [];
      // One at a time, since a phone has the memory for few.
      for (const file of (form.elements.namedItem("photos") as HTMLInputElement).files ?? []) {
        deeds.push({ type: "photo", image: await base64Of(await shrinkPhoto(file)) });
      }
      return deeds;
    },
  };
}

/** A survey that is not in the copy may be typed: the server takes the lead once that survey is in the files. */
export function addForm(draft: Partial<DeedOf<"add">>): DeedForm {
  const caves = phone.copy?.caves ?? [];
  const field = (form: HTMLFormElement, name: string): string =>
    (form.elements.namedItem(name) as HTMLInputElement).value.trim();
  const surveysOf = (form: HTMLFormElement): CopiedSurvey[] =>
    caves.find(({ id }) => id === field(form, "cave"))?.surveys.filter(({ takesLeads }) => takesLeads) ?? [];
  function surveyOf(form: HTMLFormElement): CopiedSurvey | undefined {
    const typed = `.${field(form, "survey").toLowerCase()}`;
    const fitting = surveysOf(form).filter(({ name }) => `.${name.toLowerCase()}`.endsWith(typed));
    return fitting.length === 1 ? fitting[0] : fitting.find(({ name }) => name === field(form, "survey"));
  }
  function doubtAbout(form: HTMLFormElement): string {
    const [survey, station] = [surveyOf(form), field(form, "station")];
    if (!station || survey?.stations.includes(within(survey.name, station))) return "";
    return words.t(survey ? "field.unknownStation" : "field.unknownSurvey");
  }
  const options = caves.map(
    (cave) =>
      markup`<option value="${cave.id}"${cave.caves.includes(draft.cave ?? "") && " selected"}>${caveText(cave, words)}</option>`,
  );
  return {
    title: words.t("field.newLead"),
    fields: markup`<label>${words.t("field.cave")} <select name="cave" required>${caves.length > 1 && markup`<option value="">${words.t("field.choose")}</option>`}${options}</select></label>
${nameField(words.t("offline.survey"), "survey", draft.survey, true)}${nameField(words.t("field.nearestStation"), "station", within(draft.survey ?? "", draft.nearestStation ?? ""), true)}
<output class="alert"></output>${gradeField(draft.grade ?? "", true)}${textField(words.t("field.description"), "description", draft.description, true)}`,
    start(form) {
      offerNames(form, "survey", () => surveysOf(form).map(({ name }) => name));
      offerNames(form, "station", () => surveyOf(form)?.stations ?? []);
      const doubt = form.querySelector("output") as HTMLOutputElement;
      form.addEventListener("input", () => (doubt.value = doubtAbout(form)));
    },
    deeds({ cave, survey, station, grade, description }, form) {
      if (!cave || !survey || !station || !grade || !description)
        throw new InputError(words.t("field.fillEvery"));
      const known = surveyOf(form);
      const place = {
        cave: known?.cave ?? cave,
        survey: known?.name ?? survey,
        nearestStation: stationIn(known, station),
      };
      return [{ type: "add", ...place, grade, description }];
    },
  };
}
