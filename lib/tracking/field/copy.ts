import { localDay } from "../../base/local-day";
import { newLeadsIn } from "../../formats/registry";
import { parseFilter } from "../../model/filters/filter";
import { photoUrl } from "../../model/photos/photo";
import { dayOf, notUndone, type QmEvent } from "../../model/qm/events";
import { isSystem } from "../../model/survey/systems";
import type { CaveChoice, CopiedCave, CopiedLead, FieldCopy } from "../../output/field/copy";
import { pathTree } from "../../output/page-parts/path-tree";
import { drawPlan } from "../../output/page-parts/plan-drawing";
import type { Db } from "../../store/database/client";
import { digestOf } from "../../store/database/digest";
import { listCaves } from "../../store/queries/caves";
import { historiesOf } from "../../store/queries/events";
import { loadGeometry } from "../../store/queries/geometry";
import { leadPictures } from "../../store/queries/lead-pictures";
import { allQms } from "../../store/queries/qms";
import { gradeMeanings, gradesOffered } from "../../store/queries/repository";
import { currentRevision } from "../../store/queries/revision";
import { surveysOfCaves } from "../../store/queries/surveys";
import { cavesMeant } from "../../store/queries/systems";

type Offered = FieldCopy["offered"];

async function offeredCaves(db: Db): Promise<Offered> {
  const caves = await listCaves(db);
  const openIn = (system: string): number =>
    caves.reduce((sum, cave) => sum + (cave.system === system ? cave.open : 0), 0);
  return caves
    .map(({ id, name, translations, system, open }) => ({
      id,
      name,
      translations,
      system,
      open: system === id ? openIn(id) : open,
    }))
    .sort((a, b) => b.open - a.open);
}

/** Each lead is in just one of these: a system takes in its caves. A cave that has gone gives way to its successors. */
async function chosenCaves(
  db: Db,
  choice: CaveChoice,
  offered: Offered,
): Promise<{ chosen: Offered; missing: string[] }> {
  const ids = new Set(choice === "all" ? offered.map(({ id }) => id) : []);
  const missing: string[] = [];
  for (const asked of choice === "all" ? [] : choice) {
    const meant = await cavesMeant(db, [asked.replaceAll("\0", "")]);
    if (!offered.some(({ id }) => meant.includes(id))) missing.push(asked);
    for (const id of meant) ids.add(id);
  }
  const chosen = offered.filter(
    (cave) => ids.has(cave.id) && (isSystem(cave) || !ids.has(cave.system ?? "")),
  );
  return { chosen, missing };
}

function whatPeopleLeft(qmId: string, history: readonly QmEvent[]): Pick<CopiedLead, "notes" | "photos"> {
  const events = notUndone(history).filter(({ source }) => source === "app");
  return {
    notes: events.flatMap((event) =>
      event.note ? [{ id: event.id, by: event.by, day: dayOf(event), text: event.note }] : [],
    ),
    photos: events
      .filter(({ type }) => type === "photo")
      .map(({ id, by }) => ({ url: photoUrl({ qmId, id }, "small"), by })),
  };
}

export async function fieldCopy(db: Db, choice: CaveChoice): Promise<FieldCopy> {
  const offered = await offeredCaves(db);
  const { chosen, missing } = await chosenCaves(db, choice, offered);
  const partsOf = (whole: string): string[] =>
    offered.filter(({ id, system }) => id === whole || system === whole).map(({ id }) => id);
  const ids = chosen.flatMap(({ id }) => partsOf(id));
  const filter = { ...parseFilter({ status: "all" }), caves: ids };
  const qms =
    ids.length > 0
      ? (await allQms(db, { filter, sort: [] })).filter(({ status }) => status !== "removed")
      : [];
  const histories = await historiesOf(
    db,
    qms.map(({ id }) => id),
  );
  const surveys = await surveysOfCaves(db, ids);
  const geometry = ids.length > 0 ? await loadGeometry(db) : null;
  const pictures = await leadPictures(db, qms);

  const copied = chosen.map(({ id, name, translations }): CopiedCave => {
    const caves = partsOf(id);
    const isHere = ({ cave }: { cave: string }): boolean => caves.includes(cave);
    const { drawing, leads } = drawPlan(geometry, caves, qms.filter(isHere));
    const routes = pathTree(leads.map((lead) => lead.surveys));
    return {
      ...{ id, name, translations, caves, drawing, routes: routes.tree },
      leads: leads.map(({ qm, whereabouts, wayEnd }, index) => ({
        // A phone may be lost, so it gets no map coordinates.
        qm: { ...qm, whereabouts: undefined, problems: [] },
        whereabouts,
        wayEnd,
        routeEnd: routes.ends[index] ?? -1,
        picture: pictures.has(qm.id) ? JSON.stringify(pictures.get(qm.id)) : undefined,
        ...whatPeopleLeft(qm.id, histories.get(qm.id) ?? []),
      })),
      surveys: surveys
        .filter(isHere)
        .map(({ format, ...survey }) => ({ ...survey, takesLeads: newLeadsIn({ format }) !== undefined })),
    };
  });
  return {
    offered,
    caves: copied,
    missing,
    grades: await gradeMeanings(db),
    gradesOffered: await gradesOffered(db),
  };
}

/** Lengths go to the centimetre, which halves the size of the leads. */
function shortened(_key: string, value: unknown): unknown {
  return typeof value === "number" ? Math.round(value * 100) / 100 : value;
}

/**
 * The copy as JSON, or null if `held`, the ETag of the asker's copy, is still good. Its first half stands for the state of
 * the database, and spares making the copy. Its second stands for the copy itself, and spares sending it when what
 * changed was in another cave.
 */
export async function copyUnlessHeld(
  db: Db,
  choice: CaveChoice,
  held: string | null,
  release: string,
): Promise<{ etag: string; json: string | null }> {
  const [, heldState, heldContent] = /"([\w-]+)\.([\w-]+)"/.exec(held ?? "") ?? [];
  // Trips are planned only until their day has passed.
  const state = digestOf([await currentRevision(db), localDay(), choice, release]);
  const json = state === heldState ? null : JSON.stringify(await fieldCopy(db, choice), shortened);
  const content = json === null ? heldContent : digestOf(json);
  return { etag: `W/"${state}.${content}"`, json: content === heldContent ? null : json };
}
