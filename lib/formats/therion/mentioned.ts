import type { UnlistedLead } from "../../model/qm/qm";
import { joinNames } from "../../model/survey/names";
import type { RepositoryFiles } from "../files/files";
import { type Guess, guessLeads } from "../prose/guesses";
import { firstStation } from "../prose/stations";
import { declaredDecoding } from "./encoding";
import { stationIn } from "./names";
import { parseTherion } from "./parse";
import type { ParsedFile } from "./parsed";
import type { Project } from "./project";
import { RemarkListener, type TherionRemark } from "./remarks";
import { reviveTicked } from "./ticked";

/** A parsed file lasts until its text changes, and so do its guesses. */
const judged = new WeakMap<ParsedFile, Guess<TherionRemark>[]>();

function guessesIn(files: RepositoryFiles, parsed: ParsedFile): Guess<TherionRemark>[] {
  const known = judged.get(parsed);
  if (known) return known;
  const decoded = parsed.within === "config" ? null : files.text(parsed.path, declaredDecoding);
  if (!decoded) return [];
  const listener = new RemarkListener();
  parseTherion(parsed, decoded.text, parsed.within, reviveTicked, listener);
  const guesses = guessLeads(listener.all);
  const nearest = listener.placeLabels(new Set(guesses.map(({ remark }) => remark.line)));
  for (const { remark } of guesses) {
    const station = nearest.get(remark.line);
    if (station) remark.stands = [station];
  }
  judged.set(parsed, guesses);
  return guesses;
}

/** Every possible lead in the remarks of the projects' files, whether or not it is a continuation too. */
export function mentionedLeads(
  files: RepositoryFiles,
  projects: Project[],
  caveOf: (survey: string, file: string) => string,
): UnlistedLead[] {
  const leads: UnlistedLead[] = [];
  const seen = new Set<string>();
  for (const project of projects) {
    const stations = new Map<string, string[]>();
    for (const [path, parsed] of project.parsed) {
      if (seen.has(path)) continue;
      seen.add(path);
      const { file } = parsed;
      for (const { remark, named, ...said } of guessesIn(files, parsed)) {
        const scope = joinNames(project.scopes.get(path) ?? "", remark.scope);
        if (!stations.has(scope)) stations.set(scope, [...(project.surveys.get(scope)?.stations ?? [])]);
        const inWords = firstStation(named, stations.get(scope) ?? []);
        const typed = inWords === undefined ? remark.stands : [inWords];
        const [station] = typed.flatMap((name) => project.find(stationIn(scope, name)) ?? []);
        // A drawing may be input above the survey that it shows.
        const survey = station?.survey ?? scope;
        leads.push({
          cave: caveOf(survey, file),
          survey,
          file,
          line: remark.line,
          ...said,
          station: station?.full ?? null,
        });
      }
    }
  }
  return leads;
}
