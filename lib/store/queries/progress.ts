import type { CompletedLead } from "../../analysis/progress/completed-lead";
import { countProgress, type ProgressCounts } from "../../analysis/progress/counts";
import { bestFirst, type Gain, Gains, type GainTotals, type PushedLead } from "../../analysis/progress/gains";
import { type DatedSurvey, DatedSurveys } from "../../analysis/progress/surveys";
import { yearEnded } from "../../analysis/progress/year-ended";
import { type Filter, parseFilter } from "../../model/filters/filter";
import type { Paging } from "../../model/filters/paging";
import { filedGrade, storedGrade } from "../../model/qm/grades";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot, rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import { loadGeometry } from "./geometry";
import { whereOf } from "./qm-query";
import { QM_COLUMNS, qmOf } from "./qm-rows";
import { countQms } from "./tally";

export interface Push extends Gain {
  qm: TrackedQm;
  year: string | null;
  /** How many other leads of the list were measured by the same survey. */
  sharedWith: number;
}

export interface Progress extends ProgressCounts {
  gains: GainTotals;
  /** One page of the pushed leads, best first. */
  pushes: Push[];
}

async function datedSurveys(tx: Tx): Promise<DatedSurveys> {
  return new DatedSurveys(await tx.$queryRaw<DatedSurvey[]>`SELECT "name", "cave", "date" FROM "Survey"`);
}

/** In the usual order of the lists. */
async function completedLeads(tx: Tx, filter: Filter): Promise<CompletedLead[]> {
  const rows = await rowsOf<CompletedLead & { gradeKey: string }>(
    tx,
    Prisma.sql`SELECT "id", "cave", "survey", "grade", "gradeKey", "date", "outcome", "resolutionStation", "completion",
      "lead" -> 'receipts' ->> -1 AS "receipt"
    FROM "Qm" JOIN "QmSource" USING ("id")
    WHERE ${await whereOf(tx, { ...filter, status: "completed" })} ORDER BY "usualKey", "id"`,
  );
  return rows.map((row) => ({ ...row, grade: filedGrade(storedGrade(row)) }));
}

/** Of a cave or system, or with null of all. It counts what the lists of open and of completed QMs hold. */
export function loadProgress(db: Db, cave: string | null, { limit, offset }: Paging): Promise<Progress> {
  return inSnapshot(db, async (tx) => {
    const filter = { ...parseFilter({}), caves: cave === null ? [] : [cave] };
    const open = (await countQms(tx, filter, ["grade", "gradeKey", "year"])).map((kind) => ({
      ...kind,
      grade: filedGrade(storedGrade(kind)),
    }));
    const completed = await completedLeads(tx, filter);
    const surveys = await datedSurveys(tx);
    const pushed = completed.filter(({ outcome }) => outcome === "pushed");
    const gains = new Gains(surveys, pushed.length > 0 ? await loadGeometry(tx) : null);
    const page = pushed
      .map((lead) => ({ lead, gain: gains.measure(lead) }))
      .sort((a, b) => bestFirst(a.gain, b.gain))
      .slice(offset, offset + limit);
    const rows = await tx.qm.findMany({
      select: QM_COLUMNS,
      where: { id: { in: page.map(({ lead }) => lead.id) } },
    });
    const qms = new Map(rows.map((row) => [row.id, qmOf(row)]));
    return {
      ...countProgress(open, completed, surveys),
      gains: gains.totals(),
      pushes: page.map(({ lead, gain }) => ({
        qm: qms.get(lead.id)!,
        year: yearEnded(lead, surveys),
        ...gain,
        sharedWith: gains.othersWith(gain),
      })),
    };
  });
}

export async function gainOf(db: Tx, pushed: PushedLead): Promise<Gain> {
  return new Gains(await datedSurveys(db), await loadGeometry(db)).measure(pushed);
}
