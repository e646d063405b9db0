import { z } from "zod";
import { oneLine } from "../../base/text/printable";
import { FIELD_LIMITS } from "../../model/qm/field-limits";
import { MAX_TRIP_LEADS } from "../../model/trip/saved-trip";
import { optional, personName, realDay, typedText } from "../recording/event-request";
import { validated } from "../recording/validated";

const sender = { by: personName, day: realDay, requestId: optional(typedText(FIELD_LIMITS.requestId)) };

const plan = z.object({
  ...sender,
  state: z.literal("planned").default("planned"),
  date: z.iso.date({ error: "refusal.form.notATripDay" }),
  team: typedText(FIELD_LIMITS.by).transform(oneLine).refine(Boolean, { error: "refusal.form.noTeam" }),
  leads: z
    .preprocess(
      // As in the address of a sheet.
      (value) => (typeof value === "string" ? value.split(",").filter(Boolean) : value),
      z.array(typedText(FIELD_LIMITS.requestId), "must be a list of QM ids"),
    )
    .transform((ids) => [...new Set(ids)])
    .refine((ids) => ids.length > 0, { error: "refusal.form.noLeads" })
    .pipe(z.array(z.string()).max(MAX_TRIP_LEADS, { error: "refusal.form.tooManyLeads" })),
});

const ending = z.object({ ...sender, state: z.enum(["called-off", "recorded"]) });

const kind = z.object(
  {
    state: z
      .enum(["planned", "called-off", "recorded"], "must be planned, called-off or recorded")
      .default("planned"),
  },
  "the body must be a JSON object",
);

export type PlanRequest = z.infer<typeof plan>;
export type TripRequest = PlanRequest | z.infer<typeof ending>;

export function parsePlanRequest(body: unknown): PlanRequest {
  validated(kind, body);
  return validated(plan, body);
}

export function parseTripRequest(body: unknown): TripRequest {
  return validated(kind, body).state === "planned" ? validated(plan, body) : validated(ending, body);
}
