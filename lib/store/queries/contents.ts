// These look into databases that are not migrated, so they must also run on every earlier schema.
import type { Qm } from "../../model/qm/qm";
import type { Survey } from "../../model/survey/survey";
import type { Tx } from "../database/client";
import { ingestedPath } from "./repository";
import { countWork } from "./work";

/** Enough of a database to tell whose it is. */
export interface Contents {
  /** The folder that was last ingested. */
  path: string | null;
  /** How many things people did. */
  work: number;
  surveys: readonly Pick<Survey, "name" | "date" | "stations">[];
  /** Those that were in the files. */
  qms: readonly Pick<Qm, "name" | "description">[];
}

export async function contentsOf(tx: Tx): Promise<Contents> {
  return {
    path: await ingestedPath(tx),
    work: await countWork(tx),
    surveys: await tx.$queryRaw`SELECT "name", "date", "stations" FROM "Survey"`,
    qms: await tx.$queryRaw`SELECT "name", "description" FROM "Qm" WHERE "status" <> 'removed' AND "line" > 0`,
  };
}

/** Whether nothing was ever ingested or restored. */
export async function isUnused(tx: Tx): Promise<boolean> {
  return (await ingestedPath(tx)) === null && (await countWork(tx)) === 0;
}
