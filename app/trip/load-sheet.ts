import type { QmDetail } from "@/lib/model/qm/tracked";
import { haveSameLeads, MAX_TRIP_LEADS, type SavedTrip } from "@/lib/model/trip/saved-trip";
import { pickedIds, planTrip, type TripCave } from "@/lib/output/trip/trip";
import { inSiteSnapshot, siteDatabase } from "@/lib/store/database/site";
import { loadGeometry } from "@/lib/store/queries/geometry";
import { leadPictures } from "@/lib/store/queries/lead-pictures";
import { findQm } from "@/lib/store/queries/qms";
import { findTrip } from "@/lib/store/queries/trips";
import { chosen, type SearchParams, toSearch } from "../_site/request";
import type { Query } from "../_site/urls";

/** What `?saved=` and `?pick=` name. With both, the picks are a change to the saved trip that is not saved yet. */
export interface LoadedSheet {
  saved: SavedTrip | null;
  /** The id of `?saved=`, where it names no trip. */
  unknownTrip: string | null;
  picked: string[];
  /** The picks that name no lead. */
  unknown: string[];
  /** The leads that are on the sheet. */
  ids: string[];
  caves: TripCave[];
  /** Whether they are not the saved trip's. */
  isChanged: boolean;
  /** The shortest query that names this sheet. */
  query: Query;
}

export async function findQms(ids: readonly string[]): Promise<QmDetail[]> {
  const found = await inSiteSnapshot(() => Promise.all(ids.map((id) => findQm(siteDatabase(), id))));
  return found.filter((qm) => qm !== null);
}

export async function loadSheet(params: SearchParams): Promise<LoadedSheet> {
  const db = siteDatabase();
  const search = toSearch(params);
  const savedId = chosen(search, "saved") ?? null;
  const saved = savedId === null ? null : await findTrip(db, savedId);
  const picks = pickedIds(search.getAll("pick"));
  const picked = picks.length > 0 ? picks : (saved?.leads ?? []);
  const wanted = picked.slice(0, MAX_TRIP_LEADS);
  const qms = await findQms(wanted);
  const ids = qms.map(({ id }) => id);
  const caves = qms.map((qm) => ({ id: qm.cave, name: qm.caveName, translations: qm.caveTranslations }));
  const geometry = qms.length > 0 ? await loadGeometry(db) : null;
  const isChanged = !saved || !haveSameLeads(saved.leads, ids);
  return {
    saved,
    unknownTrip: saved ? null : savedId,
    picked,
    unknown: wanted.filter((id) => !ids.includes(id)),
    ids,
    caves: planTrip(qms, caves, geometry, await leadPictures(db, qms)),
    isChanged,
    query: { saved: saved?.id ?? "", pick: isChanged ? ids.join(",") : "" },
  };
}
