import { z } from "zod";
import { oneLine } from "../../base/text/printable";
import { givenFields } from "../../model/qm/correctable";
import { FIELD_LIMITS } from "../../model/qm/field-limits";
import { normaliseGrade } from "../../model/qm/grades";
import { validated } from "./validated";

/** Typed text, without the two things that PostgreSQL cannot store. */
export function typedText(most: number): z.ZodType<string, string> {
  return z
    .string({ error: (issue) => (issue.input === undefined ? "is missing" : "must be text") })
    .max(most, { error: "refusal.form.tooLong" })
    .transform((text) => text.replace(/[\0\p{Surrogate}]/gu, "\uFFFD").trim());
}

/** An empty form field is one that was not given. */
export function optional<T>(schema: z.ZodType<T>): z.ZodType<T | null> {
  return z
    .preprocess((value) => (typeof value === "string" && !value.trim() ? null : value), schema.nullish())
    .transform((value) => value ?? null);
}

export const personName = typedText(FIELD_LIMITS.by).refine(Boolean, { error: "refusal.form.noName" });

export const realDay = optional(z.iso.date({ error: "refusal.form.notADay" }));

const eventRequest = z
  .object(
    {
      type: z.enum(
        ["tick", "reopen", "note", "edit", "undo", "dismiss", "keep-open", "settle"],
        "must be tick, reopen, note, edit, undo, dismiss, keep-open or settle",
      ),
      by: personName,
      outcome: optional(z.enum(["pushed", "dead-end"], "must be pushed or dead-end")),
      resolutionStation: optional(typedText(FIELD_LIMITS.resolutionStation)),
      // One of these may be empty only where that is a side of a disagreement.
      grade: typedText(FIELD_LIMITS.grade).transform(normaliseGrade).nullish(),
      description: typedText(FIELD_LIMITS.description).transform(oneLine).nullish(),
      nearestStation: typedText(FIELD_LIMITS.resolutionStation).nullish(),
      date: realDay,
      day: realDay,
      // Left out, it says that the sender is up to date; null, that they had seen no event.
      basedOn: typedText(FIELD_LIMITS.requestId).nullish(),
      moveTo: optional(typedText(FIELD_LIMITS.requestId)),
      note: optional(typedText(FIELD_LIMITS.note)),
      undoes: optional(typedText(FIELD_LIMITS.requestId)),
      requestId: optional(typedText(FIELD_LIMITS.requestId)),
    },
    "the body must be a JSON object",
  )
  .refine(({ type, note }) => type !== "note" || note, { path: ["note"], error: "refusal.form.empty" })
  .refine((sent) => sent.type !== "edit" || givenFields(sent).length > 0, {
    error: "an edit needs a grade, a description or a nearestStation",
  })
  .refine(({ type, undoes }) => type !== "undo" || undoes, {
    path: ["undoes"],
    error: "must be an event's id",
  });

export type EventRequest = z.infer<typeof eventRequest>;

export function parseEventRequest(body: unknown): EventRequest {
  return validated(eventRequest, body);
}
