import { appendTo } from "../../base/append-to";
import type { FormatReading } from "../../formats/interface/format";
import type { SourceQm } from "../../model/qm/qm";
import type { Survey } from "../../model/survey/survey";
import { byLikelihood, evidenceFor } from "./evidence";
import { suggestFromLaterLegs } from "./later-legs";
import { type Junction, SurveyLinks } from "./links";
import { reasonFor } from "./reason";

function suggestAt(point: Junction, qms: SourceQm[], links: SurveyLinks): void {
  // A survey that one QM of the station records is accounted for, and says nothing of the others.
  const recorded = new Set<Survey | undefined>();
  for (const { outcome, resolutionStation } of qms)
    if (outcome === "pushed" && resolutionStation) recorded.add(links.surveyOf(resolutionStation));
  const meetings = links.meetingsAt(point).filter(({ survey }) => !recorded.has(survey));
  const open = qms.filter(({ status }) => status === "open");
  for (const qm of open) {
    const home = links.surveyOf(qm.nearestStation);
    if (!home) continue;
    const [best, ...others] = meetings
      .filter(({ survey }) => survey !== home && survey.name !== qm.survey)
      .flatMap((meeting) => evidenceFor(qm, home, meeting, links) ?? [])
      .sort(byLikelihood);
    if (!best) continue;
    // A drawn lead's station is only the nearest one, so a junction or that day's work says nothing of the lead.
    const isClearCut = best.order === "after" && others.length === 0 && open.length === 1;
    if (qm.drawn && !isClearCut) continue;
    const { name: survey, date } = best.survey;
    qm.suggestion = {
      resolutionStation: best.station,
      survey,
      date,
      reason: reasonFor(qm, best, others, open),
    };
  }
}

export function linksOf(surveys: Survey[], formats: readonly FormatReading[]): SurveyLinks {
  const underground = new Set<string>();
  for (const { clues = [] } of formats)
    for (const clue of clues) if (clue.underground) underground.add(clue.survey);
  return new SurveyLinks(
    surveys,
    formats.flatMap(({ ties }) => ties ?? []),
    underground,
  );
}

/** Gives a suggestion to each open QM that a survey seems to have pushed. Each format gives its own ties. */
export function suggestPushes(
  qms: readonly SourceQm[],
  formats: readonly FormatReading[],
  getLinks: () => SurveyLinks,
): void {
  const placed = qms.filter(
    ({ stationKnown, problems }) => stationKnown && !problems.some(({ code }) => code === "repeated-survey"),
  );
  const open = placed.filter(({ status }) => status === "open");
  if (open.length === 0) return;
  for (const { ties } of formats) if (ties?.datedLegs) suggestFromLaterLegs(open, ties.datedLegs());
  const links = getLinks();

  const atPoint = new Map<Junction, SourceQm[]>();
  for (const qm of placed) {
    if (!links.ties.has(qm.nearestStation)) continue;
    const point = links.ties.point(qm.nearestStation);
    appendTo(atPoint, point, qm);
  }
  for (const [point, own] of atPoint) suggestAt(point, own, links);
}
