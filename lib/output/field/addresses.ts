// Phones hold old pages for as long as they are out of reach, so none of these may change.

export const FIELD_PATH = "/field";
export const COPY_PATH = "/api/field/copy";
export const WORKER_PATH = "/field/worker.js";
/** On the page and on each copy: the version of the page that the server has. */
export const VERSION_HEADER = "X-Field-Page";
/** Where the page puts itself for its service worker. */
export const PAGE_CACHE = "qmtrack-field";
