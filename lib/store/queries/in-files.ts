import type { QmSource } from "../../model/history/qm-source";
import type { Cave, Survey } from "../../model/survey/survey";
import type { Tx } from "../database/client";
import { caveOfRow } from "./caves";
import { loadSources } from "./sources";

export interface StoredOfFiles {
  sources: QmSource[];
  surveys: Survey[];
  caves: Cave[];
}

/** What the last ingest left of these files. */
export async function storedOfFiles(tx: Tx, files: readonly string[]): Promise<StoredOfFiles> {
  const rows = await tx.$queryRaw<{ id: string }[]>`SELECT "id" FROM "Qm"
    WHERE "file" = ANY(${files}) AND "line" > 0 AND "status" <> 'removed'`;
  const sources = await loadSources(
    tx,
    rows.map(({ id }) => id),
  );
  const surveys = await tx.$queryRaw<Survey[]>`
    SELECT "name", "format", "cave", "title", "translations", "date", "team", "file", "line", "stations", "commented"
    FROM "Survey" WHERE "file" = ANY(${files})`;
  const caveIds = [...new Set([...surveys, ...sources.map(({ lead }) => lead)].map(({ cave }) => cave))];
  const caves = await tx.cave.findMany({ where: { id: { in: caveIds } } });
  return { sources, surveys, caves: caves.map(caveOfRow) };
}
