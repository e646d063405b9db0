import { isDeepStrictEqual } from "node:util";
import type { RepositoryFiles } from "../files/files";
import type { FileTree } from "./load";
import { parseSurvex } from "./parse";
import type { ParsedFile } from "./parsed";
import { settingsKey } from "./settings";

/** All of a file that bears on anything but its own leads and remarks. A field that is added to `ParsedFile` counts. */
function outlineOf(parsed: ParsedFile): object {
  const { qms, ticks, templateLines, stretches, includes, after, ...rest } = parsed;
  return {
    ...rest,
    includes: includes.map((each) => ({
      ...each,
      before: settingsKey(each.before),
      after: settingsKey(each.after),
    })),
    after: settingsKey(after),
    withQms: rest.parts.map((part) => qms.some((qm) => qm.part === part)),
  };
}

/** The file as it now is, if it still gives the same surveys, stations, ties and problems. Else null. */
export function reparsed(files: RepositoryFiles, { path, file, parsed }: FileTree): ParsedFile | null {
  const settings = parsed.stretches[0]!.settings;
  const text = files.results(path) && files.checkedText(path)?.text;
  if (typeof text !== "string" || files.isFaulty(path)) return null;
  // The included files are as they were, so each leaves the settings that it did.
  let entered = 0;
  const now = parseSurvex(file, text, settings, ({ before }) => parsed.includes[entered++]?.after ?? before);
  return isDeepStrictEqual(outlineOf(now), outlineOf(parsed)) ? now : null;
}
