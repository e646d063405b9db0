import { isDeepStrictEqual } from "node:util";
import { matchLeads } from "../../analysis/identity/match";
import { newId } from "../../analysis/identity/new-id";
import type { Reading } from "../../analysis/repository/reading";
import { editsOf } from "../../model/history/edits";
import type { QmSource } from "../../model/history/qm-source";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { correctedHistories } from "../../store/queries/events";
import { loadSources } from "../../store/queries/sources";
import { addedLeads } from "../../store/queries/work";
import { surveyNames } from "./survey-names";
import { survivorsOf } from "./survivors";
import { setAsideUnchanged } from "./unchanged";
import { type Corrected, followUnwritten } from "./unwritten";

/** What a reading makes of one QM. */
export interface Update {
  id: string;
  lead: SourceQm;
  removed: boolean;
  /** As it was stored, unless it is new. */
  known?: QmSource;
  /** A lead that this one may be; or, if it is the known one, that it no longer reads like. */
  doubt?: QmSource;
  /** For an added lead, a QM of the reading that may be the same. */
  rival?: SourceQm;
  /** Another version of this lead's line, which has just gone with a decision that was written in it. */
  outlives?: QmSource;
}

function isUnder(file: string, paths: readonly string[]): boolean {
  return paths.some((path) => file === path || file.startsWith(`${path}/`));
}

/** The QMs that a reading changes, and the id of each QM that it has. */
export async function updatesFor(
  tx: Tx,
  reading: Reading,
): Promise<{ ids: Map<SourceQm, string>; updates: Update[] }> {
  const { ids, found, sources: stored, taken } = await setAsideUnchanged(tx, reading.qms);
  const histories = await correctedHistories(
    tx,
    stored.map(({ id }) => id),
  );
  const sources = stored.map((source): Corrected => ({
    ...source,
    edits: editsOf(histories.get(source.id) ?? []),
  }));
  const written = sources.filter(({ lead }) => !isUnwritten(lead));
  const matches = matchLeads(written, found, surveyNames(reading.surveys));

  const matched = new Set(matches.map(({ known }) => known));
  const absent = sources.filter(
    (source) => !matched.has(source) && !isUnder(source.lead.file, reading.unreadable),
  );
  const added = await addedLeads(tx);
  // A stash or a checkout takes an added lead's line away again. One that format 1 removed stays removed.
  const isToBeWritten = ({ id, lead, removed }: QmSource): boolean =>
    isUnwritten(lead) || (added.has(id) && lead.stationKnown && !(removed && added.get(id)?.inFormat1));
  const newQms = found.filter((_, index) => !matches[index]?.known);
  const moves = found.flatMap((lead, index) => {
    const known = matches[index]?.known;
    return known && !known.removed ? [{ from: known.lead.survey, to: lead.survey }] : [];
  });
  const { arrived, waiting, rivals } = followUnwritten(absent.filter(isToBeWritten), newQms, reading, moves);

  const updates = found.flatMap((lead, index): Update[] => {
    const { known, doubt } = arrived.has(lead)
      ? { known: arrived.get(lead), doubt: undefined }
      : (matches[index] ?? {});
    const id = known?.id ?? newId(lead, taken);
    const isAsStored = ids.get(lead) === id;
    ids.set(lead, id);
    return isAsStored ? [] : [{ id, lead, removed: false, known, doubt }];
  });
  const back = new Set(arrived.values());
  for (const known of absent.filter((source) => !back.has(source))) {
    const withoutSurvey = isUnwritten(known.lead) ? { ...known.lead, stationKnown: false } : undefined;
    const lead = waiting.get(known) ?? withoutSurvey ?? known.lead;
    const removed = !isUnwritten(lead);
    const rival = rivals.get(known);
    if (removed !== known.removed || rival || !isDeepStrictEqual(lead, known.lead))
      updates.push({ id: known.id, lead, removed, known, rival });
  }
  for (const [lead, outlives] of survivorsOf(updates, reading.qms)) {
    const id = ids.get(lead) ?? "";
    const update = updates.find((each) => each.id === id);
    if (update) update.outlives = outlives;
    else updates.push({ id, lead, removed: false, known: (await loadSources(tx, [id]))[0], outlives });
  }
  return { ids, updates };
}
