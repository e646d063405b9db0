import { buildGeometry } from "../../analysis/geometry/build";
import { adviceWithoutPositions, warnOfSettings } from "../../analysis/processing/advice";
import { processSurveys } from "../../analysis/processing/process";
import type { Reading } from "../../analysis/repository/reading";
import { english } from "../../base/languages/catalogues";
import { formatProblem } from "../../base/problems/format";
import type { Geometry } from "../../model/geometry/geometry";
import { type Advance, STAGES, withProgress } from "../terminal/progress";

async function processed(reading: Reading, confined: boolean, onTopFile: Advance): Promise<Geometry | null> {
  const formats = reading.surveys.map(({ format }) => format);
  warnOfSettings(formats);
  const { models, problems } = await processSurveys(reading, { confined, onTopFile });
  for (const problem of problems) console.error(formatProblem(problem));
  if (models.every(({ bytes }) => bytes.length === 0)) {
    if (problems.length === 0)
      console.error(`qmtrack: no positions. ${english().say(adviceWithoutPositions(formats))}`);
    return null;
  }
  return buildGeometry(models, reading.surveys);
}

/** Processes the surveys of a reading, and says on stderr what stood in the way. */
export function geometryOf(reading: Reading, { confined }: { confined: boolean }): Promise<Geometry | null> {
  return withProgress(STAGES.positions, (advance) => processed(reading, confined, advance));
}

/** Gives each QM of a reading its whereabouts. */
export async function locateQms(reading: Reading): Promise<Geometry | null> {
  const geometry = await geometryOf(reading, { confined: false });
  if (!geometry) return null;
  for (const qm of reading.qms)
    qm.whereabouts = qm.stationKnown ? geometry.whereabouts(qm.nearestStation) : null;
  return geometry;
}
