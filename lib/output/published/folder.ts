import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import { printable } from "../../base/text/printable";
import { isPublishedPath, PUBLISHED_MANIFEST } from "../../formats/files/published-files";

/** The text of each file, by its path with forward slashes. */
export type SiteFiles = ReadonlyMap<string, string>;

/** Each file is written here and then renamed, so that none is ever left half written. */
const UNFINISHED = ".qmtrack-unfinished";

/** What git, a web host or a file manager keeps in a folder that is otherwise empty. */
const HOUSEKEEPING =
  /^(?:\.git(?:hub|keep|ignore|attributes)?|\.nojekyll|\.htaccess|\.well-known|\.domains|CNAME|robots\.txt|_headers|_redirects|\.DS_Store|Thumbs\.db|desktop\.ini)$/;

function entryAt(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false });
}

/** `a` and `a/b` for `a/b/c`. */
function foldersOf(file: string): string[] {
  const steps = file.split("/").slice(0, -1);
  return steps.map((_, index) => steps.slice(0, index + 1).join("/"));
}

function refusal(out: string, reason: string): UserError {
  return new UserError(printable(`cannot publish to ${out}: ${reason}`));
}

function explained<T>(out: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError ? error : refusal(out, causeOf(error));
  }
}

function readManifest(out: string): string[] {
  const path = join(out, PUBLISHED_MANIFEST);
  const text = entryAt(path)?.isFile() ? readFileSync(path, "utf8").trim() : "";
  try {
    // Anyone may have edited it, so it has a say only over the kinds of file that a site has.
    return (JSON.parse(text) as { files: string[] }).files.filter(isPublishedPath);
  } catch {
    throw refusal(out, `its ${PUBLISHED_MANIFEST} is damaged. Restore that file, or empty the folder.`);
  }
}

/** The files that were published to a folder before. Throws if it holds something else and was never published to. */
export function publishedBefore(out: string): Set<string> {
  return explained(out, () => {
    const names = entryAt(out) ? readdirSync(out).sort() : [];
    if (names.includes(PUBLISHED_MANIFEST)) return new Set(readManifest(out));
    const other = names.find((name) => name !== UNFINISHED && !HOUSEKEEPING.test(name));
    if (other === undefined) return new Set();
    throw refusal(
      out,
      `it is not empty: it holds ${other}, which qmtrack did not write. Choose a new or empty folder.`,
    );
  });
}

function checkWayIsClear(out: string, files: readonly string[], own: ReadonlySet<string>): void {
  const inTheWay = (path: string, what: string): UserError =>
    refusal(out, `${path} ${what}. Move it away, or choose another folder.`);
  for (const folder of new Set(files.flatMap(foldersOf)))
    if (entryAt(join(out, folder))?.isDirectory() === false)
      throw inTheWay(folder, "is a link or a file, where the site needs a folder");
  for (const file of files) {
    const entry = entryAt(join(out, file));
    if (entry && !(own.has(file) && entry.isFile()))
      throw inTheWay(file, "would be overwritten, and qmtrack did not write it");
  }
}

/** A file that has not changed keeps its time, so that an upload can skip it. */
function put(out: string, file: string, text: string): void {
  const [path, unfinished, bytes] = [join(out, file), join(out, UNFINISHED), Buffer.from(text)];
  if (entryAt(path)?.size === bytes.length && readFileSync(path).equals(bytes)) return;
  writeFileSync(unfinished, bytes, { flag: "wx" });
  renameSync(unfinished, path);
}

function putManifest(out: string, files: Iterable<string>): void {
  put(out, PUBLISHED_MANIFEST, `${JSON.stringify({ files: [...new Set(files)].sort() }, null, 2)}\n`);
}

/** Removes a file and the folders that this leaves empty, unless a link has taken the place of one of them. */
function remove(out: string, file: string): void {
  const folders = foldersOf(file).map((folder) => join(out, folder));
  if (!folders.every((folder) => entryAt(folder)?.isDirectory())) return;
  if (entryAt(join(out, file))?.isFile()) rmSync(join(out, file));
  for (const folder of folders.reverse()) if (readdirSync(folder).length === 0) rmdirSync(folder);
}

/** Makes a folder hold this site in place of the one that it had. A refusal comes before any change. */
export function writeSite(out: string, site: SiteFiles): void {
  explained(out, () => {
    const [own, files] = [publishedBefore(out), [...site.keys()]];
    checkWayIsClear(out, files, own);
    mkdirSync(out, { recursive: true });
    rmSync(join(out, UNFINISHED), { force: true });
    // With both sites listed, the next run can take over from wherever this one is interrupted.
    putManifest(out, [...own, ...files]);
    for (const folder of new Set(files.map(dirname))) mkdirSync(join(out, folder), { recursive: true });
    for (const [file, text] of site) put(out, file, text);
    for (const file of own) if (!site.has(file)) remove(out, file);
    putManifest(out, files);
  });
}
