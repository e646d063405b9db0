import { z } from "zod";
import { oneLine } from "../../base/text/printable";
import { FIELD_LIMITS } from "../../model/qm/field-limits";
import { MAX_TRIP_LEADS } from "../../model/trip/saved-trip";
import { optional, personName, realDay, typedText, validated } from "../recording/event-request";

const sender = { by: personName, day: realDay, requestId: optional(typedText(FIELD_LIMITS.requestId)) };

const plan = z.object({
  ...sender,
  state: z.literal("planned").default("planned"),
  date: z.iso.date("must be the day of the trip, written as 2024-07-31"),
  team: typedText(FIELD_LIMITS.by).transform(oneLine).refine(Boolean, "is empty: say who is going"),
  leads: z
    .preprocess(
      // As in the address of a sheet.
      (value) => (typeof value === "string" ? value.split(",").filter(Boolean) : value),
      z.array(typedText(FIELD_LIMITS.requestId), "must be a list of QM ids"),
    )
    .transform((ids) => [...new Set(ids)])
    .refine((ids) => ids.length > 0, "is empty: a trip needs a lead")
    .refine((ids) => ids.length <= MAX_TRIP_LEADS, `has more than the ${MAX_TRIP_LEADS} that a sheet holds`),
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
