import { isDeepStrictEqual } from "node:util";
import type { Reading } from "../../analysis/repository/reading";
import { narrowed } from "../../base/text/windows-1252";
import type { NewLeads } from "../../formats/interface/format";
import { leadKindOf, newLeadsIn } from "../../formats/registry";
import type { QmSource } from "../../model/history/qm-source";
import { lastLevelKey, likeness, traitsOf } from "../../model/likeness/traits";
import { ownStation, type SourceQm } from "../../model/qm/qm";
import type { Survey } from "../../model/survey/survey";
import { unwrittenLead } from "../recording/unwritten-lead";

export interface Followed {
  /** The added lead that each of these newly found QMs is. */
  arrived: Map<SourceQm, QmSource>;
  /** Leads still to be written, whose survey has changed or whose number the files have taken. */
  moved: QmSource[];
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

/** The likeness at which a QM that turns up at an added lead's station is that lead: less, if it has its number too. */
const ALIKE = { sameNumber: 0.5, otherwise: 0.75 };

function isNumbered(lead: SourceQm): boolean {
  return leadKindOf(lead).recognisedBy === "survey-number";
}

/** It may have been reworded on the way, or have lost letters that its file's encoding lacks. */
function readsLike(lead: SourceQm, qm: SourceQm, { survivingText = narrowed }: NewLeads): boolean {
  if ([narrowed, survivingText].some((plain) => plain(lead.description) === plain(qm.description)))
    return true;
  const sameNumber = isNumbered(lead) && lead.name === qm.name;
  return (
    likeness(traitsOf(lead, false), traitsOf(qm, false)) >= (sameNumber ? ALIKE.sameNumber : ALIKE.otherwise)
  );
}

/** Follows the leads that were added in the app, and are not yet in the files, through a reading. */
export function followUnwritten(
  unwritten: readonly QmSource[],
  newQms: readonly SourceQm[],
  reading: Reading,
): Followed {
  const followed: Followed = { arrived: new Map(), moved: [] };
  const inApp = unwritten.map(({ lead }) => lead);
  for (const source of unwritten) {
    const home = homeOf(source.lead, reading.surveys);
    const newLeads = home && newLeadsIn(home);
    if (!home || !newLeads) continue;
    const lead = unwrittenLead(home, newLeads, ownStation(source.lead), source.lead);
    const alike = newQms.filter(
      (qm) =>
        !followed.arrived.has(qm) &&
        !qm.drawn &&
        qm.nearestStation === lead.nearestStation &&
        readsLike(lead, qm, newLeads),
    );
    const written = alike.find(({ name }) => name === lead.name) ?? alike[0];
    if (written) {
      followed.arrived.set(written, source);
      continue;
    }
    const inFiles = reading.qms.filter(({ survey }) => survey === home.name);
    if (isNumbered(lead) && inFiles.some(({ name }) => name === lead.name)) {
      const siblings = inApp.filter(({ survey }) => survey === lead.survey || survey === source.lead.survey);
      const numbers = [...inFiles, ...siblings].map(({ name }) => Number(/^QM(\d+)/.exec(name)?.[1] ?? 0));
      lead.name = `QM${Math.max(...numbers) + 1}`;
      inApp.push(lead);
    }
    if (!isDeepStrictEqual(lead, source.lead)) followed.moved.push({ ...source, lead });
  }
  return followed;
}
