import type { Words } from "../../base/words/words";
import type { Deed, FieldChange, LeadRef } from "../../model/field/change";
import { leadKey, type Queued, type SeenLead } from "../../model/field/queue";
import { redescribed } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { leadText, qmLabel } from "../../model/qm/wording";
import type { CopiedCave, CopiedLead, FieldCopy } from "./copy";

/** A lead of the copy, or a new one, as it stands after the phone's own changes. */
export interface ShownLead extends CopiedLead {
  number: number;
  ref: LeadRef;
  cave: CopiedCave;
  /** Before those changes. */
  asCopied: TrackedQm;
  changes: Queued[];
}

const NOWHERE = {
  whereabouts: { position: null, depth: null, route: null, nearby: null },
  wayEnd: -1,
  routeEnd: -1,
};
const ABOUT_LENGTH = 80;

/** Only the server can place a station, unless another lead is there. */
function placeOf(station: string, cave: CopiedCave): Pick<CopiedLead, keyof typeof NOWHERE> {
  const { whereabouts, wayEnd, routeEnd } =
    cave.leads.find(({ qm }) => qm.nearestStation === station) ?? NOWHERE;
  return { whereabouts, wayEnd, routeEnd };
}

function added(id: string, deed: Extract<Deed, { type: "add" }>, cave: CopiedCave, words: Words): CopiedLead {
  const { survey, nearestStation, grade, description } = deed;
  const qm: TrackedQm = {
    ...{
      id,
      cave: deed.cave,
      survey,
      nearestStation,
      grade,
      description,
      name: words.t("handIn.deed.add"),
      stationKnown: false,
    },
    ...{ status: "open", outcome: null, resolutionStation: null, completion: "", date: null, area: "" },
    ...{ attributes: {}, file: "", line: 0, problems: [], pending: null, attention: null, latestEvent: null },
    typed: { survey, date: "", nearestStation, resolutionStation: "" },
  };
  return { qm, ...placeOf(nearestStation, cave), notes: [], photos: [] };
}

function after(qm: TrackedQm, { deed, by, day }: FieldChange, words: Words): TrackedQm {
  switch (deed.type) {
    case "tick":
      return {
        ...qm,
        status: "completed",
        outcome: deed.outcome,
        completion: `${by}, ${words.date(deed.date ?? day)}`,
      };
    case "reopen":
      return { ...qm, status: "open", outcome: null, completion: "" };
    case "edit": {
      const { grade, description = qm.description, nearestStation = qm.nearestStation } = deed;
      const described = description === qm.description ? qm : redescribed(qm, description);
      return { ...described, nearestStation, ...(grade && { grade, mainGrade: undefined }) };
    }
    default:
      return qm;
  }
}

/** New leads come first. A change that the server refused alters nothing, so it hides no lead. */
export function shownLeads(copy: FieldCopy, queued: readonly Queued[], words: Words): ShownLead[] {
  const changesOf = new Map<string, Queued[]>();
  for (const each of queued) {
    const key = leadKey(each.change.lead, queued);
    changesOf.set(key, [...(changesOf.get(key) ?? []), each]);
  }
  const copied = copy.caves.flatMap((cave) =>
    cave.leads.map((lead) => ({ lead, cave, ref: { id: lead.qm.id } })),
  );
  const known = new Set(copied.map(({ ref }) => ref.id));
  const fresh = queued.flatMap(({ change: { deed, lead: ref } }) => {
    if (deed.type !== "add") return [];
    const cave = copy.caves.find(({ caves }) => caves.includes(deed.cave));
    const id = leadKey(ref, queued);
    return cave && !known.has(id) ? [{ lead: added(id, deed, cave, words), cave, ref }] : [];
  });

  return [...fresh, ...copied].map(({ lead, cave, ref }, index) => {
    const changes = changesOf.get(lead.qm.id) ?? [];
    const qm = changes
      .filter(({ refusal }) => !refusal)
      .reduce((now, { change }) => after(now, change, words), lead.qm);
    const hasMoved = qm.nearestStation !== lead.qm.nearestStation;
    const place = hasMoved && placeOf(qm.nearestStation, cave);
    return { ...lead, ...place, qm, asCopied: lead.qm, number: index + 1, ref, cave, changes };
  });
}

/** What a change that is begun now will be based on. */
export function asSeen({ qm, ref, changes }: ShownLead, words: Words): SeenLead {
  const letters = [...leadText(qm, words)];
  const about = `${qm.cave} ${qmLabel(qm)}, ${letters.slice(0, ABOUT_LENGTH).join("")}${letters.length > ABOUT_LENGTH ? "…" : ""}`;
  return { lead: ref, about, basedOn: qm.latestEvent, earlier: changes };
}
