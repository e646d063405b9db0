import { z } from "zod";
import { messageOf, UserError } from "../../base/problems/user-error";
import { decode } from "../../base/text/decode";
import { REMARK_DECISIONS } from "../../model/history/remark-decision";
import { PLAN_STATES } from "../../model/qm/events";

export const BACKUP_FORMAT = "qmtrack-backup";
/** Every later release must read every earlier version. */
export const BACKUP_VERSION = 2;

const text = z
  .string()
  .refine((value) => !/[\0\p{Surrogate}]/u.test(value), "holds a character that is not text");
const outcome = z.enum(["pushed", "dead-end"]).nullable();
const status = z.enum(["open", "completed"]);

/** Format 1 lacks the field. */
function sinceFormat2<T extends z.ZodType>(field: T): z.ZodDefault<z.ZodNullable<T>> {
  return field.nullable().default(null as never);
}

/** A QM as the files gave it: enough to recognise it in another database, or to show it where it is not in the files. */
const lead = z.object({
  cave: text,
  survey: text,
  name: text,
  grade: text,
  mainGrade: text.optional(),
  date: text.nullable(),
  nearestStation: text,
  stationKnown: z.boolean(),
  description: text,
  area: text,
  attributes: z.record(text, text),
  status,
  outcome,
  resolutionStation: text.nullable(),
  completion: text,
  typed: z.object({ survey: text, date: text, nearestStation: text, resolutionStation: text }),
  format: text,
  file: text,
  line: z.int32().min(0),
  drawn: z
    .object({
      scrap: text,
      x: z.number(),
      y: z.number(),
      stationAt: z.tuple([z.number(), z.number()]).optional(),
    })
    .optional(),
  aside: z.boolean().optional(),
  ownGrade: z.boolean().optional(),
  receipts: z.array(text).optional(),
  corrections: z.array(text).optional(),
});

const correctedFields = lead.pick({ grade: true, description: true, nearestStation: true }).partial();
const lineWording = lead.pick({
  grade: true,
  mainGrade: true,
  description: true,
  nearestStation: true,
  stationKnown: true,
  corrections: true,
});

const event = z.object({
  /** Random, and the same wherever the event is restored. */
  key: z.uuid(),
  type: z.enum([
    "tick",
    "reopen",
    "note",
    "photo",
    "undo",
    "add",
    "edit",
    "dismiss",
    "keep-open",
    "settle",
    "plan",
  ]),
  source: z.enum(["app", "file"]),
  by: text,
  at: z.iso.datetime(),
  date: text.nullable(),
  note: text.nullable(),
  outcome,
  resolutionStation: text.nullable(),
  /** Another event's key. */
  undoes: text.nullable(),
  sourceLine: text.nullable(),
  day: sinceFormat2(text),
  grade: sinceFormat2(text),
  description: sinceFormat2(text),
  nearestStation: sinceFormat2(text),
  /** It names a file, so it must be no more than a digest. */
  photo: sinceFormat2(z.hash("sha256")),
  /** Other events' keys. */
  after: sinceFormat2(z.array(text)),
  was: sinceFormat2(
    z.object({
      status,
      outcome,
      resolutionStation: text.nullable(),
      completion: text,
      receipts: z.array(text),
      gist: text,
    }),
  ),
  receipts: sinceFormat2(z.array(text)),
  from: sinceFormat2(correctedFields),
  seen: sinceFormat2(
    z.object({ line: lineWording, earlier: z.array(correctedFields), isRenaming: z.boolean().optional() }),
  ),
  trip: z.object({ id: text, day: z.iso.date(), team: text, state: z.enum(PLAN_STATES) }).optional(),
});

const remarkDecision = z.object({
  id: z.uuid(),
  type: z.enum(REMARK_DECISIONS),
  by: text,
  at: z.iso.datetime(),
  remark: z.object({
    survey: text,
    file: text,
    sentence: text,
    station: text.nullable(),
    lines: z.array(text),
    surveyDate: text.nullable(),
    surveyStations: text,
    twin: z.object({ place: z.int().min(0), of: z.int().min(1) }),
    lookalikes: z.array(z.object({ survey: text, sentence: text })),
  }),
  /** An event's key. */
  addEvent: text.nullable(),
  /** Another decision's id. */
  undoes: text.nullable(),
});

const backup = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.literal([1, BACKUP_VERSION]),
  madeAt: z.iso.datetime(),
  qms: z.array(
    z.object({
      lead,
      removed: z.boolean(),
      events: z.array(event),
      /** The index of another of these QMs, while someone has yet to say whether the two are one lead. */
      mayBe: z.int().min(0).optional(),
    }),
  ),
  /** The other QMs of their surveys, so that a restore takes none of these for one that was ticked. */
  neighbours: z.array(lead),
  caves: z.array(text),
  /** What people did with possible leads. Format 1 lacks it. */
  remarks: z.array(remarkDecision).default([]),
});

export type Backup = z.infer<typeof backup>;
export type BackupLead = z.infer<typeof lead>;
export type BackupEvent = z.infer<typeof event>;

/** Keeps the fields of the format, in its order. */
export function backupLead(qm: unknown): BackupLead {
  return lead.parse(qm);
}

export function parseBackup(bytes: Buffer, file: string): Backup {
  let json: { format?: unknown; version?: unknown } | null;
  try {
    json = JSON.parse(decode(bytes).text) as typeof json;
  } catch (error) {
    throw new UserError(`${file}: not a whole backup: ${messageOf(error)}`);
  }
  if (json?.format !== BACKUP_FORMAT) throw new UserError(`${file}: not a qmtrack backup`);
  if (typeof json.version === "number" && json.version > BACKUP_VERSION)
    throw new UserError(
      `${file}: written by a newer release of qmtrack (format version ${json.version}): upgrade qmtrack`,
    );
  const result = backup.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new UserError(`${file}: ${z.core.toDotPath(issue?.path ?? [])}: ${issue?.message}`);
}
