import { RemarkIndex } from "../../analysis/identity/remarks";
import { withoutListed } from "../../analysis/unlisted/unlisted";
import type { Paging } from "../../model/filters/paging";
import type { RemarkDecision, RemarkMarks, ShownRemark } from "../../model/history/remark-decision";
import type { Excerpt } from "../../model/qm/qm";
import { stationWithin } from "../../model/survey/names";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { upsert } from "../database/upsert";
import { acceptedQms, standingDecisions } from "./remark-decisions";
import { cavesMeant } from "./systems";

export interface PossibleLead extends ShownRemark {
  /** It outlives moved lines, so that a page that is a little old can still be acted on. */
  id: string;
  dismissed: Pick<RemarkDecision, "by" | "at"> | null;
}

/** A stored remark, with the decisions on it that stand. */
export interface DecidedRemark {
  lead: Omit<PossibleLead, "dismissed">;
  /** How many leads of one grade its sentence mentions. */
  copies: number;
  marks: RemarkMarks;
  dismissals: RemarkDecision[];
  acceptances: RemarkDecision[];
}

/** The surveys that have a remark in only one of the two lists. */
function surveysChanged(before: readonly ShownRemark[], now: readonly ShownRemark[]): Set<string> {
  const gone = new Set(before);
  const added = now.filter((remark) => !gone.delete(remark));
  return new Set([...gone, ...added].map(({ survey }) => survey));
}

/** `before` is what is known to be stored. It spares looking at the surveys whose remarks are the same objects. */
export async function saveUnlisted(
  tx: Tx,
  leads: readonly ShownRemark[],
  before?: readonly ShownRemark[],
): Promise<void> {
  const surveys = before && surveysChanged(before, leads);
  const distinct = new Map<string, ShownRemark & { id: string; rank: number; copies: number }>();
  const twins = new Map<string, number>();
  let rank = 0;
  for (const [i, lead] of leads.entries()) {
    const { cave, survey, file, line, grade, name, sentence, station, strength, excerpt, laterSurvey } = lead;
    rank = leads[i - 1]?.line === line && leads[i - 1]?.file === file ? rank + 1 : 0;
    if (surveys && !surveys.has(survey)) continue;
    const words = JSON.stringify([survey, station, grade, name, sentence]);
    const place = `${file}:${line} ${words}`;
    const copy = distinct.get(place);
    if (copy) {
      copy.copies++;
      continue;
    }
    twins.set(words, (twins.get(words) ?? 0) + 1);
    const id = digestOf([words, twins.get(words)]);
    const columns = {
      cave,
      survey,
      file,
      line,
      grade,
      name,
      sentence,
      station,
      strength,
      excerpt,
      laterSurvey,
    };
    distinct.set(place, { id, ...columns, rank, copies: 1 });
  }
  const rows = [...distinct.values()].map((row) => ({ ...row, digest: digestOf(row) }));
  const stored = await tx.$queryRaw<
    { id: string; digest: string }[]
  >`SELECT "id", "digest" FROM "UnlistedLead"
    WHERE ${!surveys} OR "survey" = ANY(${[...(surveys ?? [])]})`;
  const digests = new Map(stored.map(({ id, digest }) => [id, digest]));
  const changed = rows.filter(({ id, digest }) => digests.get(id) !== digest);
  for (const { id } of rows) digests.delete(id);
  if (digests.size > 0)
    await tx.$executeRaw`DELETE FROM "UnlistedLead" WHERE "id" = ANY(${[...digests.keys()]})`;
  await upsert(tx, "UnlistedLead", "id", changed);
}

/** Every stored remark in the order of its cave, survey and line, and the index that gave each its decisions. */
export async function decidedRemarks(
  tx: Tx,
): Promise<{ remarks: DecidedRemark[]; index: RemarkIndex<DecidedRemark> }> {
  const rows = await tx.$queryRaw<(DecidedRemark["lead"] & { copies: number; excerpt: Excerpt })[]>`
    SELECT "id", "cave", "survey", "file", "line", "grade", "name", "sentence", "station", "strength", "excerpt",
      "laterSurvey", "copies" FROM "UnlistedLead" ORDER BY "cave", "survey", "file", "line", "rank"`;
  const decisions = await standingDecisions(tx);
  const names = [...new Set([...rows, ...decisions.map(({ remark }) => remark)].map(({ survey }) => survey))];
  const surveyRows = await tx.$queryRaw<
    { name: string; file: string; date: string | null; stations: string }[]
  >`
    SELECT "name", "file", "date", md5("stations"::text) AS "stations" FROM "Survey" WHERE "name" = ANY(${names})`;
  const surveys = new Map(surveyRows.map((row) => [row.name, row]));

  const remarks = rows.map(({ copies, ...lead }): DecidedRemark => {
    const { survey, file, sentence, station, excerpt } = lead;
    const marks = {
      survey,
      file,
      sentence,
      station: station && stationWithin(survey, station),
      lines: excerpt.lines,
      surveyDate: surveys.get(survey)?.date ?? null,
      surveyStations: surveys.get(survey)?.stations ?? "",
    };
    return { lead, copies, marks, dismissals: [], acceptances: [] };
  });
  const index = new RemarkIndex(remarks, surveys);
  for (const decision of decisions)
    index.find(decision.remark)?.[decision.type === "accept" ? "acceptances" : "dismissals"].push(decision);
  return { remarks, index };
}

/** Those not yet decided on, without the ones that a lead added some other way, and not yet in the files, accounts for. */
async function waitingOf(tx: Tx, remarks: readonly DecidedRemark[]): Promise<PossibleLead[]> {
  const accepted = await acceptedQms(tx);
  const added = await tx.qm.findMany({
    select: {
      id: true,
      cave: true,
      survey: true,
      name: true,
      grade: true,
      nearestStation: true,
      description: true,
    },
    where: { line: 0, status: { not: "removed" } },
  });
  const others = added.filter(({ id }) => !accepted.has(id));
  const surveys = new Set(others.map(({ survey }) => survey));
  const mentions = remarks
    .filter(({ dismissals }) => dismissals.length === 0)
    .flatMap(({ lead, copies, acceptances }) =>
      Array.from({ length: copies - acceptances.length }, () => ({ ...lead, dismissed: null })),
    );
  const unlisted = new Set(
    withoutListed(
      mentions.filter(({ survey }) => surveys.has(survey)),
      others,
    ),
  );
  const waiting = mentions.filter((lead) => !surveys.has(lead.survey) || unlisted.has(lead));
  return [...new Map(waiting.map((lead) => [lead.id, lead])).values()].sort(
    (a, b) => b.strength - a.strength,
  );
}

function dismissedOf(remarks: readonly DecidedRemark[]): PossibleLead[] {
  return remarks
    .flatMap(({ lead, dismissals: [first] }) =>
      first ? { ...lead, dismissed: { by: first.by, at: first.at } } : [],
    )
    .sort((a, b) => b.dismissed.at.localeCompare(a.dismissed.at));
}

export interface UnlistedPage {
  total: number;
  leads: PossibleLead[];
  /** Of the chosen cave. */
  counts: { waiting: number; dismissed: number };
  /** How many each cave has in this list, whichever is chosen; the most first. */
  caves: { value: string; count: number }[];
}

/** The possible leads that wait for a decision, strongest first; or the dismissed ones, latest first. */
export function listUnlisted(
  db: Db,
  { cave, dismissed = false, limit, offset }: Paging & { cave?: string; dismissed?: boolean },
): Promise<UnlistedPage> {
  return inSnapshot(db, async (tx) => {
    const { remarks } = await decidedRemarks(tx);
    const lists = { waiting: await waitingOf(tx, remarks), dismissed: dismissedOf(remarks) };
    const meant = cave === undefined ? undefined : await cavesMeant(tx, [cave]);
    const inCave = (leads: PossibleLead[]): PossibleLead[] =>
      meant ? leads.filter((lead) => meant.includes(lead.cave)) : leads;
    const everywhere = dismissed ? lists.dismissed : lists.waiting;
    const perCave = new Map<string, number>();
    for (const lead of everywhere) perCave.set(lead.cave, (perCave.get(lead.cave) ?? 0) + 1);
    const leads = inCave(everywhere);
    return {
      total: leads.length,
      leads: leads.slice(offset, offset + limit),
      counts: { waiting: inCave(lists.waiting).length, dismissed: inCave(lists.dismissed).length },
      caves: [...perCave].map(([value, count]) => ({ value, count })).sort((a, b) => b.count - a.count),
    };
  });
}

/** Only a decision, or a lead that is not yet in the files, takes a remark off the list. Without either, none need be read. */
export async function countUnlisted(db: Db): Promise<number> {
  const [{ stored, isUntouched }] = await db.$queryRaw<[{ stored: number; isUntouched: boolean }]>`
    SELECT count(*)::integer AS "stored", NOT EXISTS (SELECT FROM "RemarkDecision")
      AND NOT EXISTS (SELECT FROM "Qm" WHERE "line" = 0 AND "status" <> 'removed') AS "isUntouched"
    FROM "UnlistedLead"`;
  if (stored === 0 || isUntouched) return stored;
  return (await listUnlisted(db, { limit: 0, offset: 0 })).total;
}
