import type { Reading } from "../../analysis/repository/reading";
import { leadKindOf, newLeadsIn } from "../../formats/registry";
import { differOnlyByEdits, type Edit } from "../../model/history/edits";
import type { QmSource } from "../../model/history/qm-source";
import { lastLevelKey, likeness, traitsOf } from "../../model/likeness/traits";
import { gradeKey } from "../../model/qm/grades";
import { ownStation, type SourceQm } from "../../model/qm/qm";
import type { Survey } from "../../model/survey/survey";
import { unwrittenLead } from "../recording/unwritten-lead";

export type Corrected = QmSource & { edits: readonly Edit[] };

export interface Followed {
  /** The added lead that each of these newly found QMs is. */
  arrived: Map<SourceQm, QmSource>;
  /** Each of the other added leads that has a survey to go in, as it will be written there. */
  waiting: Map<QmSource, SourceQm>;
  /** For an added lead, a newly found QM that would be it but for its grade. */
  rivals: Map<QmSource, SourceQm>;
}

/** The surveys that a QM of the files was in, and is in now. */
export interface Move {
  from: string;
  to: string;
}

/** The lead's survey, which may have been renamed or moved since. */
function homeOf(lead: SourceQm, surveys: readonly Survey[], moves: readonly Move[]): Survey | undefined {
  const named = surveys.find(({ name }) => name === lead.survey);
  if (named) return named;
  const station = ownStation(lead).toLowerCase();
  const hasStation = ({ stations }: Survey): boolean =>
    stations.some((each) => each.toLowerCase() === station);
  const sameTrip = ({ name, date }: Survey): boolean =>
    lastLevelKey(name) === lastLevelKey(lead.survey) && date === lead.date;
  const withItsQms = new Set(moves.filter(({ from }) => from === lead.survey).map(({ to }) => to));
  const clues: ((survey: Survey) => boolean)[] = [
    ({ name }) => withItsQms.has(name),
    (survey) => survey.file === lead.file || sameTrip(survey),
  ];
  const fits =
    clues.map((clue) => surveys.filter(clue).filter(hasStation)).find((some) => some.length > 0) ?? [];
  const likeliest = fits.length > 1 ? fits.filter(({ date }) => date === lead.date) : fits;
  return likeliest.length === 1 ? likeliest[0] : undefined;
}

/** The likeness at which a QM that turns up at an added lead's station is that lead: less, if it has its number too. */
const ALIKE = { sameNumber: 0.5, otherwise: 0.75 };

function isNumbered(lead: SourceQm): boolean {
  return leadKindOf(lead).recognisedBy === "survey-number";
}

/** It may have been reworded on the way. */
function readsLike(lead: SourceQm, qm: SourceQm): boolean {
  const sameNumber = isNumbered(lead) && lead.name === qm.name;
  return (
    likeness(traitsOf(lead, false), traitsOf(qm, false)) >= (sameNumber ? ALIKE.sameNumber : ALIKE.otherwise)
  );
}

function nextName(taken: readonly SourceQm[]): string {
  return `QM${Math.max(...taken.map(({ name }) => Number(/^QM(\d+)/.exec(name)?.[1] ?? 0))) + 1}`;
}

/** Follows the leads that were added in the app, and are not in the files, through a reading. */
export function followUnwritten(
  added: readonly Corrected[],
  newQms: readonly SourceQm[],
  reading: Reading,
  moves: readonly Move[],
): Followed {
  const followed: Followed = { arrived: new Map(), waiting: new Map(), rivals: new Map() };
  const surveys = added.length > 0 ? reading.surveys.filter(({ onlyReferredTo }) => !onlyReferredTo) : [];
  for (const source of added) {
    const home = homeOf(source.lead, surveys, moves);
    const newLeads = home && newLeadsIn(home);
    if (!home || !newLeads) continue;
    const lead = unwrittenLead(home, newLeads, ownStation(source.lead), source.lead);
    // Its receipts show which corrections the line that went had taken.
    if (source.lead.corrections) lead.corrections = source.lead.corrections;
    const free = newQms.filter((qm) => !followed.arrived.has(qm) && !qm.drawn);
    const alike = free.filter((qm) => qm.nearestStation === lead.nearestStation && readsLike(lead, qm));
    const same = [
      ...free.filter(
        (qm) =>
          source.edits.length > 0 && qm.survey === lead.survey && differOnlyByEdits(lead, qm, source.edits),
      ),
      ...alike.filter(({ grade }) => gradeKey(grade) === gradeKey(lead.grade)),
    ];
    const written = same.find(({ name }) => name === lead.name) ?? same[0];
    if (written) followed.arrived.set(written, source);
    else followed.waiting.set(source, lead);
    if (!written && alike[0]) followed.rivals.set(source, alike[0]);
  }

  // A lead gives way where the files, or a lead that was added before it, have its number.
  const waiting = [...followed.waiting.values()].filter(isNumbered);
  for (const [index, lead] of waiting.entries()) {
    const inSurvey = ({ survey }: SourceQm): boolean => survey === lead.survey;
    const inFiles = reading.qms.filter(inSurvey);
    const isTaken = [...inFiles, ...waiting.slice(0, index).filter(inSurvey)].some(
      ({ name }) => name === lead.name,
    );
    if (isTaken) lead.name = nextName([...inFiles, ...waiting.filter(inSurvey)]);
  }
  for (const [source, rival] of followed.rivals)
    if (followed.arrived.has(rival)) followed.rivals.delete(source);
  return followed;
}
