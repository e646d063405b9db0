import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { parseFilter } from "../../model/filters/filter";
import { inUsualOrder } from "../../model/filters/order";
import type { Geometry } from "../../model/geometry/geometry";
import { leadPicture } from "../../model/geometry/lead-picture";
import type { Picture } from "../../model/geometry/picture";
import type { Qm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { caveText, namedFor } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { withMembers } from "../../model/survey/systems";
import { type PictureSize, pictureSvg } from "../drawing/picture";
import { cavePage } from "../page-parts/cave-page";
import { anchorsOf, caveFolder, cavePageFile, pictureFile, UP } from "./addresses";
import { coordinateWarnings, withoutCoordinates } from "./coordinates";
import { type Download, downloadLinks, listDownloads, waypointDownloads } from "./downloads";
import type { SiteFiles } from "./folder";
import { indexPage } from "./index-page";
import { type LeadExtras, leadExtras, type PublishedPicture } from "./lead-extras";
import { PUBLISHED_STYLE } from "./style";

/** A QM as it stands, with the piece of the drawing around it if it has one. */
export type LeadToPublish = Qm & Pick<TrackedQm, "saidDone"> & { drawing: Picture | undefined };

export interface Publication {
  caves: readonly Cave[];
  qms: readonly LeadToPublish[];
  geometry: Geometry | null;
  /** The meaning of each grade. */
  grades: Readonly<Record<string, string>>;
  /** Whether the site may say where on Earth its leads are. */
  positions: boolean;
  /** script/main.ts, bundled. */
  script: string;
}

export interface Site {
  files: SiteFiles;
  /** What the person who publishes should know. */
  notes: string[];
}

type PublishedQm = TrackedQm & LeadExtras;

/** Adds the files of a lead's picture to the site. The close-up of a station is drawn once. */
function pictureAdder(
  files: Map<string, string>,
  geometry: Geometry | null,
  words: Words,
): (qm: LeadToPublish) => PublishedPicture | null {
  const known = new Map<Picture | string, PublishedPicture | null>();
  const add = (picture: Picture, size: PictureSize): string => {
    const { source } = pictureSvg(picture, { size }, words);
    const file = pictureFile(source);
    files.set(file, `${source}\n`);
    return file;
  };
  return (qm) => {
    const key = qm.drawing ?? (qm.stationKnown ? qm.nearestStation : "");
    if (!known.has(key)) {
      const picture = leadPicture(qm, qm.drawing, geometry);
      known.set(
        key,
        picture && { picture, files: { thumb: add(picture, "thumb"), full: add(picture, "full") } },
      );
    }
    return known.get(key) ?? null;
  };
}

/** The database keeps attributes in an order of its own, and `--data` should change only what people did. */
function inOrder(attributes: Qm["attributes"]): Qm["attributes"] {
  return Object.fromEntries(Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A QM's id here is its address. What only the running site has a use for, such as who plans a trip, is dropped. */
function publishedQms(
  { caves, qms, geometry, positions }: Publication,
  files: Map<string, string>,
  words: Words,
): PublishedQm[] {
  const addPicture = pictureAdder(files, geometry, words);
  const names = new Map(caves.map((cave) => [cave.id, caveText(cave, words)]));
  return inUsualOrder(
    Array.from(anchorsOf(qms), ([qm, anchor]) => ({
      ...qm,
      attributes: inOrder(positions ? qm.attributes : withoutCoordinates(qm.attributes)),
      id: `${cavePageFile(qm.cave)}#${encodeURIComponent(anchor)}`,
      pending: null,
      attention: null,
      latestEvent: null,
      planned: undefined,
      whereabouts: positions && qm.stationKnown ? geometry?.whereabouts(qm.nearestStation) : null,
      anchor,
      caveName: names.get(qm.cave) ?? qm.cave,
      shown: addPicture(qm),
    })),
  );
}

function caveIntro(cave: Cave, caves: readonly Cave[], downloads: Markup[], words: Words): Markup {
  const system = caves.find(({ id }) => id === cave.system && id !== cave.id);
  return markup`<nav aria-label="${words.t("published.site")}"><a href="${UP}index.html">${words.t("published.allCaves")}</a> ${
    system !== undefined &&
    markup`<a href="${UP}${cavePageFile(system.id)}">${words.t("published.partOf", { system: system.name })}</a> `
  }${downloads}</nav>
<p id="gone" class="lead-warning" role="alert" hidden>${words.t("published.gone")}</p>`;
}

/** Every file of a published site. It depends on nothing but what it is given, not even the day. */
export async function publishedSite(publication: Publication, words: Words): Promise<Site> {
  const { geometry, grades, positions, script } = publication;
  const files = new Map<string, string>();
  const qms = publishedQms(publication, files, words);
  const caves = publication.caves.map((cave) => namedFor(cave, words));
  for (const id of new Set(qms.map(({ cave }) => cave)))
    if (!caves.some((cave) => cave.id === id)) caves.push({ id, name: id });

  const notes = positions ? [] : coordinateWarnings(qms);
  const addDownloads = async (folder: string, own: readonly Qm[], cave?: Cave): Promise<Markup[]> => {
    const filter = cave && { ...parseFilter({}), caves: [cave.id] };
    const downloads: Download[] = listDownloads(own, { caves, grades, filter }, words);
    if (positions) {
      const waypoints = await waypointDownloads(own, geometry);
      downloads.push(...waypoints.downloads);
      if (waypoints.note && !cave) notes.push(waypoints.note);
    }
    for (const { name, text } of downloads) files.set(folder + name, text);
    return downloadLinks(downloads);
  };

  const contents = caves.map((cave) => {
    const members = withMembers([cave.id], caves);
    return { cave, caves: members, qms: qms.filter((qm) => members.includes(qm.cave)) };
  });
  const listed = contents.filter((each) => each.qms.length > 0);
  const byId = new Map(qms.map((qm) => [qm.id, qm]));
  for (const each of listed) {
    const { cave } = each;
    const page = cavePage(
      { ...each, geometry, grades, script },
      {
        title: words.t("published.caveTitle", { cave: cave.name }),
        intro: caveIntro(cave, caves, await addDownloads(caveFolder(cave.id), each.qms, cave), words),
        withoutScript: words.t("published.withoutScript"),
        style: PUBLISHED_STYLE,
        // Not every browser counts the files beside a page on a disk as its own.
        pictureSources: "'self' file:",
        more: (lead) => leadExtras(lead, byId.get(lead.qm.id)!, cave.id, words),
      },
      words,
    );
    files.set(cavePageFile(cave.id), page);
  }
  const others = contents.filter((each) => each.qms.length === 0).map(({ cave }) => cave);
  const downloads = await addDownloads("", qms);
  files.set(
    "index.html",
    indexPage({ listed, others, qms, grades, downloads, hasPlans: geometry !== null }, words),
  );
  return { files, notes };
}
