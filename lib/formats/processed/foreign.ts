import { closeSync, openSync, readSync } from "node:fs";
import { extname } from "node:path";
import { decode } from "../../base/text/decode";
import { stemOf } from "../files/file-names";
import type { RepositoryFiles } from "../files/files";

/** A file of a survey program whose data is not read. */
export interface ForeignFile {
  path: string;
  file: string;
  program: "Compass" | "Walls";
  /** A project names files of data, and a plot is what the program made of them. */
  role: "project" | "data" | "plot";
}

type Kind = Pick<ForeignFile, "program" | "role"> & { sign: RegExp };

const COMPASS_DATA: Kind = { program: "Compass", role: "data", sign: /^[ \t]{0,8}SURVEY NAME:/im };
const KINDS: Record<string, Kind> = {
  ".dat": COMPASS_DATA,
  ".clp": { ...COMPASS_DATA, role: "plot" },
  ".mak": { program: "Compass", role: "project", sign: /^[ \t]{0,8}#.{1,260}\.dat"?\s{0,80}[,;]/im },
  ".plt": { program: "Compass", role: "plot", sign: /^[ZMD](?:[ \t]{1,20}-?[\d.]{1,20}){3}/m },
  ".wpj": { program: "Walls", role: "project", sign: /^[ \t]{0,8}(?:\.BOOK|\.SURVEY|;WALLS)\b/im },
  // A directive, or a leg: two stations, a length and a bearing.
  ".srv": {
    program: "Walls",
    role: "data",
    sign: /^[ \t]{0,8}(?:#(?:units|date|fix|prefix|seg)|(?:[^\s;#]{1,40}[ \t,]{1,40}){2}[\d.]\S{0,20}[ \t,]{1,40}[\d.NS-])/im,
  },
};

/** Enough for any heading, and for all of a project. A `.dat` may be a logger's gigabytes. */
const HEAD_BYTES = 64 * 1024;

/** Empty where it cannot be read: nothing shows then that it is survey data. */
function headOf(path: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(HEAD_BYTES);
    return decode(buffer.subarray(0, readSync(descriptor, buffer))).text;
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Those of `paths` that are of Compass or Walls, projects first. */
export function foreignFiles(files: RepositoryFiles, paths: readonly string[]): ForeignFile[] {
  const found = paths.flatMap((path): ForeignFile[] => {
    const kind = KINDS[extname(path).toLowerCase()];
    if (!kind?.sign.test(headOf(path))) return [];
    return [{ path, file: files.nameOf(path), program: kind.program, role: kind.role }];
  });
  return ["project", "data", "plot"].flatMap((role) => found.filter((each) => each.role === role));
}

/** The same for all the files of one name in one folder. */
export function bareName(file: string): string {
  return file.toLowerCase().replace(/\.[^./]*$/, "");
}

/** The words of a project, among which are the names of its files. Walls leaves out their endings. */
function namesIn({ path }: ForeignFile): Set<string> {
  const named = headOf(path).matchAll(/^[ \t]{0,8}(?:#|\.NAME[ \t])([^,;\r\n]{1,260})/gim);
  const plain = (name: string): string => name.replaceAll('"', "").replaceAll("\\", "/").trim().toLowerCase();
  return new Set(Array.from(named, ([, name = ""]) => stemOf(plain(name))));
}

/** Those that no source file takes in, whether by name or through their project. */
export function notIncluded(files: RepositoryFiles, foreign: readonly ForeignFile[]): ForeignFile[] {
  const named = new Set([...files.finder.includes.values()].flatMap((targets) => [...targets]));
  const direct = foreign.filter(({ file }) => named.has(file));
  const projects = foreign
    .filter(({ role }) => role === "project")
    .map((each) => ({ each, has: namesIn(each) }));
  const stem = ({ file }: ForeignFile): string => stemOf(file).toLowerCase();
  const inProjects = projects.flatMap(({ each, has }) => (direct.includes(each) ? [...has] : []));
  const taken = new Set([...direct.map(stem), ...inProjects]);
  // A project whose data is all included file by file has nothing more to give, and neither has its plot.
  for (const { each, has } of projects)
    if (has.size > 0 && [...has].every((name) => taken.has(name))) taken.add(stem(each));
  const isTaken = (each: ForeignFile): boolean =>
    each.role === "data" ? direct.includes(each) || inProjects.includes(stem(each)) : taken.has(stem(each));
  return foreign.filter((each) => !isTaken(each));
}
