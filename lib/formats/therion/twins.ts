import { posix } from "node:path";
import { appendTo } from "../../base/append-to";
import { fold } from "../../base/text/fold";
import type { SourceQm } from "../../model/qm/qm";

/** A station by its survey's own name, since the two formats may nest that survey differently. */
function keyOf({ nearestStation }: SourceQm): string {
  return nearestStation.toLowerCase().split(".").slice(-2).join(".");
}

function sameSurvey(a: SourceQm, b: SourceQm): boolean {
  const [one, other] = [`.${a.survey.toLowerCase()}`, `.${b.survey.toLowerCase()}`];
  const beside = posix.dirname(a.file) === posix.dirname(b.file);
  return beside || a.cave === b.cave || one.endsWith(other) || other.endsWith(one);
}

function words({ description }: SourceQm): string {
  return fold(description).replace(/[^\p{L}\p{N}]/gu, "");
}

/** One text holds the other. A continuation with no text fits any QM, but a QM with none fits only such a one. */
function saysTheSame(ofQm: string, ofContinuation: string): boolean {
  if (ofQm === "") return ofContinuation === "";
  return ofQm.includes(ofContinuation) || ofContinuation.includes(ofQm);
}

/**
 * Leaves out each continuation that a QM of another format gives too: in the same survey, at the same station, and with the same
 * text or none. A QM stands for one continuation of each kind, so a second mark at its station is another lead.
 */
export function withoutTwins(continuations: SourceQm[], earlier: readonly SourceQm[]): SourceQm[] {
  const atStation = new Map<string, SourceQm[]>();
  for (const qm of earlier) appendTo(atStation, keyOf(qm), qm);
  const used = { station: new Set<SourceQm>(), point: new Set<SourceQm>() };
  return continuations.filter((lead) => {
    const spent = lead.drawn ? used.point : used.station;
    const text = words(lead);
    const twin = atStation
      .get(keyOf(lead))
      ?.find((qm) => !spent.has(qm) && sameSurvey(qm, lead) && saysTheSame(words(qm), text));
    if (twin) spent.add(twin);
    return !twin || lead.nearestStation === "";
  });
}
