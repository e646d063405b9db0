import { z } from "zod";
import { FIELD_LIMITS } from "../../model/qm/field-limits";
import { typedText } from "../recording/event-request";
import { validated } from "../recording/validated";

const id = typedText(FIELD_LIMITS.requestId);

/** What is common to every change. The fields of its deed, `by` and `day` are checked as those of any request are. */
const change = z.object(
  {
    id: z.uuid("must be a UUID"),
    by: z.unknown(),
    day: z.unknown(),
    deed: z.looseObject({
      type: z.enum(
        ["tick", "reopen", "note", "edit", "add", "photo"],
        "must be tick, reopen, note, edit, add or photo",
      ),
    }),
    lead: z.union([z.object({ id }), z.object({ addedBy: id })], "must have an id or an addedBy"),
    about: z.string().default("a lead"),
    basedOn: id.nullable().default(null),
    follows: z.array(id).default([]),
  },
  "a change must be a JSON object",
);

export type ReceivedChange = z.infer<typeof change>;

export function parseChange(body: unknown): ReceivedChange {
  return validated(change, body);
}

/** The file that a `photo` holds. Whether it is a picture is judged later, as for any other. */
export function imageOf({ deed }: ReceivedChange): Buffer {
  const { image } = validated(z.object({ image: z.string("must be the file in base 64") }), deed);
  return Buffer.from(image, "base64");
}
