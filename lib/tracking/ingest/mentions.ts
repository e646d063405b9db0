import { posix, resolve } from "node:path";
import { findMentions, type Mention } from "../../analysis/descriptions/mentions";
import { type Descriptions, readDescriptions } from "../../analysis/descriptions/read";
import type { Reading } from "../../analysis/repository/reading";
import { type Problem, problem } from "../../base/problems/problem";
import { UserError } from "../../base/problems/user-error";
import { ReadCache } from "../../formats/files/cache";
import { CONFIG_FILE } from "../../formats/files/config";
import type { SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { saveMentions } from "../../store/queries/mentions";

/** A cache serves one folder, so the descriptions have their own beside the repository's. */
const caches = new WeakMap<ReadCache, ReadCache>();

function cacheBeside(cache: ReadCache | undefined): ReadCache | undefined {
  if (cache && !caches.has(cache)) caches.set(cache, new ReadCache());
  return cache && caches.get(cache);
}

function publicUrl(base: string, { file, anchor }: Mention): string {
  const path = file.split("/").map(encodeURIComponent).join("/");
  return `${base.replace(/\/?$/, "/")}${path}${anchor && `#${encodeURIComponent(anchor)}`}`;
}

/** Stores where the descriptions mention QMs, and gives the folder to watch. While their folder is missing, what was stored stays. */
export async function storeMentions(
  tx: Tx,
  { root, qms, descriptions }: Reading,
  ids: Map<SourceQm, string>,
  cache?: ReadCache,
): Promise<{ problems: Problem[]; folders: string[] }> {
  if (!descriptions) return saveMentions(tx, []).then(() => ({ problems: [], folders: [] }));
  const { folder, url } = descriptions;
  let read: Descriptions;
  try {
    read = readDescriptions(resolve(root, folder), { confined: true, cache: cacheBeside(cache) });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `descriptions: "${folder}" is missing or cannot be read; give a folder, relative to this file`;
    return { problems: [problem("unreadable-file", { file: CONFIG_FILE, line: 0 }, message)], folders: [] };
  }
  const rows = findMentions(read.pages, qms).map((mention) => ({
    file: mention.file,
    line: mention.line,
    name: mention.name,
    passage: mention.passage,
    url: url ? publicUrl(url, mention) : null,
    qmIds: mention.qms.flatMap((qm) => ids.get(qm) ?? []),
  }));
  await saveMentions(tx, rows);
  const problems = read.problems.map((found) => ({ ...found, file: posix.join(folder, found.file) }));
  return { problems, folders: [read.root] };
}
