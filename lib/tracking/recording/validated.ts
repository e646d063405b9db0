import type { z } from "zod";
import { english } from "../../base/languages/catalogues";
import { InputError } from "../../base/problems/user-error";
import { type Code, type Phrase, phrase } from "../../base/words/phrase";
import type { Said } from "../../base/words/said";

/** What a form calls each field that the API names. */
const FIELD_NAMES: Record<string, Code> = {
  by: "refusal.field.by",
  date: "refusal.field.date",
  day: "refusal.field.day",
  description: "refusal.field.description",
  grade: "refusal.field.grade",
  leads: "refusal.field.leads",
  nearestStation: "refusal.field.station",
  note: "refusal.field.note",
  resolutionStation: "refusal.field.station",
  survey: "refusal.field.survey",
  team: "refusal.field.team",
};

export function fieldName(field: string): Phrase | string {
  const code = FIELD_NAMES[field];
  return code ? phrase(code) : field;
}

function isCode(error: string): error is Code {
  return Object.hasOwn(english().catalogue.messages, error);
}

/** A check that a form can fail has a message's key as its `error`. One that only a program can fail has English. */
function faultOf(issue: z.core.$ZodIssue): Said {
  if (!isCode(issue.message)) {
    const message = [...issue.path, issue.message].join(" ");
    return { message, phrase: phrase("refusal.quoted", { message }) };
  }
  const field = issue.path.join(" ");
  const most = issue.code === "too_big" ? String(issue.maximum) : "";
  return {
    message: english().t(issue.message, { field, most }),
    phrase: phrase(issue.message, { field: fieldName(field), most }),
  };
}

export function validated<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const faults = result.error.issues.map(faultOf);
  // A program may send thousands of faults, and no form has more than a few fields.
  const shown = faults.slice(0, Object.keys(FIELD_NAMES).length).map((fault) => fault.phrase);
  throw new InputError(
    faults.map(({ message }) => message).join("; "),
    shown.reduce((first, second) => phrase("refusal.form.both", { first, second })),
  );
}
