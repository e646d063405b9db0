import { buildGeometry } from "../../analysis/geometry/build";
import type { Placing } from "../../analysis/geometry/placer";
import { adviceWithoutPositions } from "../../analysis/processing/advice";
import { type Phrase, phrase } from "../../base/words/phrase";
import type { Geometry } from "../../model/geometry/geometry";
import type { Tx } from "../database/client";
import { ingestStatus, THE_GEOMETRY } from "./ingest-status";
import { loadModels } from "./processed-surveys";

export type SurveyCaves = { name: string; cave: string }[];

/** What to do about having no positions. `quoted` follows it: a problem, as `check` words it. */
export type Advice = Phrase & { quoted?: string };

export interface GeometryState {
  state: "ready" | "working" | "none";
  /** Why there is no map yet, and what to do about it. Null once there is one. */
  advice: Advice | null;
}

// Next loads a module once for pages and once for route handlers; they share one geometry through this.
const shared = globalThis as { qmtrackGeometry?: { version: string; geometry: Promise<Geometry> } };

/** Null while there is no geometry. */
export async function geometryVersion(db: Tx): Promise<string | null> {
  return (await db.geometry.findUniqueOrThrow({ where: THE_GEOMETRY, select: { version: true } })).version;
}

/** What the stored geometry is built from. */
export async function storedPlacing(db: Tx): Promise<Omit<Placing, "stations">> {
  const { surveys } = await db.geometry.findUniqueOrThrow({ where: THE_GEOMETRY, select: { surveys: true } });
  return { models: await loadModels(db), surveys: surveys as SurveyCaves };
}

async function buildStored(db: Tx): Promise<Geometry> {
  const { models, surveys } = await storedPlacing(db);
  return buildGeometry(models, surveys);
}

/** The stored geometry. A process builds it once for each version. */
export async function loadGeometry(db: Tx): Promise<Geometry | null> {
  const version = await geometryVersion(db);
  if (version === null) return null;
  if (shared.qmtrackGeometry?.version !== version) {
    const geometry = buildStored(db).catch((error: unknown) => {
      shared.qmtrackGeometry = undefined;
      throw error;
    });
    shared.qmtrackGeometry = { version, geometry };
  }
  return shared.qmtrackGeometry.geometry;
}

/** The digest of what the stored geometry was built from. */
export async function geometryInputs(db: Tx): Promise<string | null> {
  return (await db.geometry.findUniqueOrThrow({ where: THE_GEOMETRY, select: { inputs: true } })).inputs;
}

export async function saveGeometry(
  tx: Tx,
  data: { version: string | null; inputs: string; surveys: SurveyCaves },
): Promise<void> {
  await tx.geometry.update({ where: THE_GEOMETRY, data, select: { id: true } });
}

async function surveyFormats(db: Tx): Promise<string[]> {
  return (await db.survey.groupBy({ by: ["format"] })).map(({ format }) => format);
}

export async function geometryState(db: Tx): Promise<GeometryState> {
  const { version, awaited } = await db.geometry.findUniqueOrThrow({
    where: THE_GEOMETRY,
    select: { version: true, awaited: true },
  });
  if (version !== null) return { state: "ready", advice: null };
  if (awaited && (await ingestStatus(db)).state !== "failed")
    return { state: "working", advice: phrase("map.advice.working") };
  const cause = await db.problem.findFirst({
    where: { ofGeometry: true },
    // "error" sorts before "warning".
    orderBy: [{ severity: "asc" }, { id: "asc" }],
  });
  const advice = cause
    ? {
        ...phrase("map.advice.failed", {
          place: cause.line > 0 ? `${cause.file}:${cause.line}` : cause.file,
        }),
        quoted: cause.message,
      }
    : adviceWithoutPositions(await surveyFormats(db));
  return { state: "none", advice };
}
