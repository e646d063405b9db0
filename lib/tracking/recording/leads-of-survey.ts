import { corrected, correctionsOf } from "../../model/history/corrections";
import type { QmSource } from "../../model/history/qm-source";
import type { SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { correctedHistories } from "../../store/queries/events";
import { idsInSurvey, loadSources } from "../../store/queries/sources";

export interface SurveyLead {
  source: QmSource;
  /** As the site shows it, and as its line will read once its corrections are written. */
  shown: SourceQm;
}

export async function leadsOfSurvey(tx: Tx, survey: string): Promise<SurveyLead[]> {
  const ids = await idsInSurvey(tx, survey);
  const histories = await correctedHistories(tx, ids);
  return (await loadSources(tx, ids)).map((source) => ({
    source,
    shown: corrected(source.lead, correctionsOf(source.lead, histories.get(source.id) ?? [])),
  }));
}

/** A lead that is being moved takes up both its stations, since its correction may yet be undone or stashed. */
export function takingUpRoom(leads: readonly SurveyLead[]): SourceQm[] {
  return leads.flatMap(({ source, shown }) => [source.lead, shown]);
}
