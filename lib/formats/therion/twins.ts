import { posix } from "node:path";
import { appendTo } from "../../base/append-to";
import { fold } from "../../base/text/fold";
import type { SourceQm } from "../../model/qm/qm";
import { stemOf } from "../files/file-names";
import type { Repeat } from "./repeats";

/** A station by its survey's own name, since the two formats may nest that survey differently. */
function keyOf({ nearestStation }: SourceQm): string {
  return nearestStation.toLowerCase().split(".").slice(-2).join(".");
}

function words({ description }: SourceQm): string {
  return fold(description).replace(/[^\p{L}\p{N}]/gu, "");
}

/** One text holds the other. A continuation with no text fits any QM, but a QM with none fits only such a one. */
function saysTheSame(ofQm: string, ofContinuation: string): boolean {
  if (ofQm === "") return ofContinuation === "";
  return ofQm.includes(ofContinuation) || ofContinuation.includes(ofQm);
}

/** Many caves have a survey called `entrance` with a station 2, so it takes two signs that the surveys are one. */
function sameSurvey(qm: SourceQm, lead: SourceQm, surveyFile: string): boolean {
  const bothDated = qm.date !== null && lead.date !== null;
  const sameDay = bothDated && qm.date === lead.date;
  const [one, other] = [`.${qm.survey.toLowerCase()}`, `.${lead.survey.toLowerCase()}`];
  const namesNest = one.endsWith(other) || other.endsWith(one);
  const sameCave = qm.cave === lead.cave;
  const beside = posix.dirname(qm.file) === posix.dirname(surveyFile);
  const namesakeFiles = beside && stemOf(qm.file).toLowerCase() === stemOf(surveyFile).toLowerCase();
  if (namesakeFiles || (sameCave && namesNest)) return true;
  const sameWords = words(lead) !== "" && words(qm) === words(lead);
  const sameTrip = bothDated ? sameDay : sameWords;
  return (sameCave || namesNest) && sameTrip;
}

/**
 * Leaves out each continuation that a QM of another format gives too: in the same survey, at the same station, and with the same
 * text or none. A QM stands for one continuation of each kind, so a second mark at its station is another lead.
 */
export function withoutTwins(
  continuations: SourceQm[],
  earlier: readonly SourceQm[],
  fileOfSurvey: (survey: string) => string | undefined,
): { qms: SourceQm[]; repeats: Repeat[]; listedAs: Map<SourceQm, SourceQm> } {
  const atStation = new Map<string, SourceQm[]>();
  for (const qm of earlier) appendTo(atStation, keyOf(qm), qm);
  const used = { station: new Set<SourceQm>(), point: new Set<SourceQm>() };
  const qms: SourceQm[] = [];
  const repeats: Repeat[] = [];
  const listedAs = new Map<SourceQm, SourceQm>();
  for (const lead of continuations) {
    const spent = lead.drawn ? used.point : used.station;
    const surveyFile = fileOfSurvey(lead.survey) ?? lead.file;
    const candidates = lead.nearestStation === "" ? undefined : atStation.get(keyOf(lead));
    const twin = candidates?.find(
      (qm) => !spent.has(qm) && sameSurvey(qm, lead, surveyFile) && saysTheSame(words(qm), words(lead)),
    );
    if (twin) {
      spent.add(twin);
      listedAs.set(lead, twin);
      repeats.push({ at: { file: lead.file, line: lead.line }, listedFrom: twin.file });
    } else qms.push(lead);
  }
  return { qms, repeats, listedAs };
}
