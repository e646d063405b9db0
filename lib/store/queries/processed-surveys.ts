import { createHash } from "node:crypto";
import type { StoredSurvey } from "../../analysis/geometry/processed-survey";
import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";

/** The bytes that this process last loaded or saved, by digest. They are megabytes, and wanted after every ingest. */
let held = new Map<string, Uint8Array>();

export async function loadModels(db: Tx): Promise<StoredSurvey[]> {
  const known = held;
  const rows = await db.$queryRaw<{ details: string; digest: string; base64: string | null }[]>`
    SELECT "details", "digest",
      CASE WHEN "digest" <> ALL(${[...known.keys()]}::text[]) THEN encode("bytes", 'base64') END AS "base64"
    FROM "ProcessedSurvey" ORDER BY "rank"`;
  held = new Map();
  return rows.map(({ details, digest, base64 }) => {
    const bytes = known.get(digest) ?? new Uint8Array(Buffer.from(base64 ?? "", "base64"));
    held.set(digest, bytes);
    return { ...(JSON.parse(details) as Omit<StoredSurvey, "bytes">), bytes };
  });
}

/** Writes those that changed, and gives a digest of all that geometry is built from. */
export async function saveModels(tx: Tx, models: readonly StoredSurvey[]): Promise<string> {
  const stored = await tx.processedSurvey.findMany({ omit: { bytes: true }, orderBy: { rank: "asc" } });
  const digests = [];
  for (const [rank, { bytes, ...rest }] of models.entries()) {
    const row = {
      details: JSON.stringify(rest),
      digest: createHash("sha1").update(bytes).digest("base64url"),
    };
    held.set(row.digest, bytes);
    digests.push([rest.top, rest.prefix, rest.source, rest.own, row.digest]);
    if (stored[rank]?.digest === row.digest && stored[rank].details === row.details) continue;
    const data = { ...row, bytes: new Uint8Array(bytes) };
    await tx.processedSurvey.upsert({
      where: { rank },
      create: { rank, ...data },
      update: data,
      select: { rank: true },
    });
  }
  await tx.processedSurvey.deleteMany({ where: { rank: { gte: models.length } } });
  return digestOf(digests);
}
