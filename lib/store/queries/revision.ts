import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import type { IngestStatus } from "./ingest-status";

/** What every page needs, whatever it shows. */
export interface SiteState extends IngestStatus {
  /** Changes whenever a page may have. */
  revision: string;
  /** As `repositoryLanguage`, `countAttention`, `geometryVersion` and `isGeometryAwaited` give them. */
  language: string | null;
  attention: number;
  geometryVersion: string | null;
  placing: boolean;
}

interface StateRow extends Omit<SiteState, "revision" | "finishedAt"> {
  finishedAt: Date | null;
  recorded: number;
  placings: number;
  problemsDigest: string | null;
}

/** One query. Events are never deleted, and may commit out of order, so they are counted. */
export async function siteState(db: Tx): Promise<SiteState> {
  const [row] = await db.$queryRaw<[StateRow]>`
    SELECT "ingestState" AS "state", "ingestError" AS "error", "finishedAt", "language",
      "version" AS "geometryVersion", "awaited" AS "placing", "placings", "Geometry"."problemsDigest",
      (SELECT count(*) FROM "Qm" WHERE "attention" IS NOT NULL)::integer AS "attention",
      ((SELECT count(*) FROM "Event") + (SELECT count(*) FROM "RemarkDecision")
        + (SELECT count(*) FROM "Photo"))::integer AS "recorded"
    FROM "Repository", "Geometry"`;
  const { recorded, placings, problemsDigest, ...site } = row;
  const finishedAt = row.finishedAt?.toISOString() ?? null;
  const geometry = digestOf([row.geometryVersion, problemsDigest, row.placing, placings]);
  return { ...site, finishedAt, revision: [row.state, finishedAt, recorded, geometry].join(" ") };
}

export async function currentRevision(db: Tx): Promise<string> {
  return (await siteState(db)).revision;
}
