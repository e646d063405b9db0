import { isDeepStrictEqual } from "node:util";
import type { Source } from "../../model/history/standing";
import { ownStation, unwrittenLead } from "../recording/unwritten-lead";
import { lastLevelKey, likeness, traitsOf } from "../../model/likeness/traits";
import type { Reading, SourceQm, Survey } from "../../model/qm/qm";
import { narrowed } from "../../base/text/windows-1252";
import { quotable, toAscii } from "../../formats/therion/written-text";

export interface Followed {
  /** The added lead that each of these newly found QMs is. */
  arrived: Map<SourceQm, Source>;
  /** Leads still to be written, whose survey has changed or whose number the files have taken. */
  moved: Source[];
}

/** The lead's survey, which may have been renamed or moved since. */
function homeOf(lead: SourceQm, surveys: readonly Survey[]): Survey | undefined {
  const named = surveys.find(({ name }) => name === lead.survey);
  if (named) return named;
  const station = ownStation(lead).toLowerCase();
  const fits = surveys.filter(
    ({ name, file, date, stations }) =>
      (file === lead.file || (lastLevelKey(name) === lastLevelKey(lead.survey) && date === lead.date)) &&
      stations.some((each) => each.toLowerCase() === station),
  );
  return fits.length === 1 ? fits[0] : undefined;
}

/** It may have been reworded on the way, or have lost letters that its file's encoding lacks. */
function readsLike(lead: SourceQm, qm: SourceQm): boolean {
  if (narrowed(lead.description) === narrowed(qm.description)) return true;
  // A Therion station's lead has the station's name, whoever wrote it.
  const numbered = lead.format === "survex";
  if (!numbered && toAscii(quotable(lead.description)) === toAscii(quotable(qm.description))) return true;
  return (
    likeness(traitsOf(lead, false), traitsOf(qm, false)) >= (numbered && lead.name === qm.name ? 0.5 : 0.75)
  );
}

/** Follows the leads that were added in the app, and are not yet in the files, through a reading. */
export function followUnwritten(
  unwritten: readonly Source[],
  newQms: readonly SourceQm[],
  reading: Reading,
): Followed {
  const followed: Followed = { arrived: new Map(), moved: [] };
  const inApp = unwritten.map(({ lead }) => lead);
  for (const source of unwritten) {
    const home = homeOf(source.lead, reading.surveys);
    if (!home) continue;
    const lead = unwrittenLead(home, ownStation(source.lead), source.lead);
    const alike = newQms.filter(
      (qm) =>
        !followed.arrived.has(qm) &&
        !qm.drawn &&
        qm.nearestStation === lead.nearestStation &&
        readsLike(lead, qm),
    );
    const written = alike.find(({ name }) => name === lead.name) ?? alike[0];
    if (written) {
      followed.arrived.set(written, source);
      continue;
    }
    const inFiles = reading.qms.filter(({ survey }) => survey === home.name);
    if (home.format !== "therion" && inFiles.some(({ name }) => name === lead.name)) {
      const siblings = inApp.filter(({ survey }) => survey === lead.survey || survey === source.lead.survey);
      const numbers = [...inFiles, ...siblings].map(({ name }) => Number(/^QM(\d+)/.exec(name)?.[1] ?? 0));
      lead.name = `QM${Math.max(...numbers) + 1}`;
      inApp.push(lead);
    }
    if (!isDeepStrictEqual(lead, source.lead)) followed.moved.push({ ...source, lead });
  }
  return followed;
}
