import { posix } from "node:path";

const NO_CAVE =
  /(?:^|\/)(?:templates?|gpx|gps|surface|terrain|dem|tracks|fixed[-_]?(?:pts|points)|docs?)(?:\/|$)|template[^/]{0,99}$/i;

export function stemOf(file: string): string {
  return posix.parse(file).name;
}

/** Whether a file is, by its name or folder, a template or surface data. */
export function isNoCave(file: string): boolean {
  return NO_CAVE.test(file);
}
