import { createHash } from "node:crypto";
import type { StoredSurvey } from "../geometry/model";
import type { Tx } from "./client";
import { digestOf } from "./digest";

export async function loadModels(db: Tx): Promise<StoredSurvey[]> {
  const rows = await db.processedSurvey.findMany({ orderBy: { rank: "asc" } });
  return rows.map(({ details, bytes }) => ({
    ...(JSON.parse(details) as Omit<StoredSurvey, "bytes">),
    bytes,
  }));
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
    digests.push([rest.top, rest.prefix, row.digest]);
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
