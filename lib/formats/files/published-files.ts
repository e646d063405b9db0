import { relative, sep } from "node:path";

/** Lists what `qmtrack publish` wrote in its folder. */
export const PUBLISHED_MANIFEST = ".qmtrack-published.json";

const PUBLISHED_PATH =
  /^(?:(?:caves\/[a-z\d][\w-]*\/)?(?:index\.html|qm\.html|qms\.(?:csv|geojson|kml|gpx))|pictures\/[a-f\d]+\.svg)$/;

/** Whether a path, from a published folder and with forward slashes, is of the kind that a published site has. */
export function isPublishedPath(path: string): boolean {
  return PUBLISHED_PATH.test(path);
}

/** Leaves out what was published into the folders `sites`, whose lists would else be read as hand-kept ones. */
export function withoutPublished(paths: string[], sites: readonly string[]): string[] {
  return paths.filter(
    (path) => !sites.some((site) => isPublishedPath(relative(site, path).replaceAll(sep, "/"))),
  );
}
