import { resolve } from "node:path";
import { clip, splitLines } from "../../base/text/lines";
import type { RepositoryFiles, ToText } from "../../formats/files/files";
import type { ShownRemark } from "../../model/history/remark-decision";
import type { Excerpt, UnlistedLead } from "../../model/qm/qm";
import { byLikelihood, evidenceFor } from "../suggestions/evidence";
import type { SurveyLinks } from "../suggestions/links";

const LONGEST_LINE = 300;

/** The survey that would be suggested as having pushed a QM at this remark's station. */
function laterSurveyOf({ survey, station, sentence }: UnlistedLead, links: SurveyLinks): string | null {
  const home = station && links.ties.has(station) ? links.surveyOf(station) : undefined;
  if (!station || !home) return null;
  const lead = { survey, nearestStation: station, description: sentence, date: home.date };
  const [best] = links
    .meetingsAt(links.ties.point(station))
    .filter((meeting) => meeting.survey !== home)
    .flatMap((meeting) => evidenceFor(lead, home, meeting, links) ?? [])
    .sort(byLikelihood);
  return best?.survey.name ?? null;
}

/** Gives the lines around a remark. They are cached with their file, so an ingest reads only the files that changed. */
function excerptReader(files: RepositoryFiles, toText?: ToText): (lead: UnlistedLead) => Excerpt {
  let open = { file: "", excerpts: new Map<number, Excerpt>(), lines: null as string[] | null };
  return ({ file, line }) => {
    const path = resolve(files.root, file);
    if (open.file !== file) {
      const results = files.results(path);
      const excerpts = (results?.get("excerpts") as Map<number, Excerpt> | undefined) ?? new Map();
      results?.set("excerpts", excerpts);
      open = { file, excerpts, lines: results ? null : [] };
    }
    const cached = open.excerpts.get(line);
    if (cached) return cached;
    open.lines ??= splitLines(files.text(path, toText)?.text ?? "");
    const firstLine = Math.max(1, line - 1);
    const lines = open.lines.slice(firstLine - 1, line + 1).map((text) => clip(text, LONGEST_LINE));
    open.excerpts.set(line, { firstLine, lines });
    return { firstLine, lines };
  };
}

/** A format gives the same object for a remark only while its file and the surveys stay as they are. */
const shown = new WeakMap<UnlistedLead, ShownRemark>();

/** The possible leads of one format, whose files `toText` decodes. */
export function shownRemarks(
  leads: readonly UnlistedLead[],
  files: RepositoryFiles,
  links: SurveyLinks,
  toText?: ToText,
): ShownRemark[] {
  const excerptOf = excerptReader(files, toText);
  return leads.map((lead) => {
    if (!shown.has(lead))
      shown.set(lead, { ...lead, excerpt: excerptOf(lead), laterSurvey: laterSurveyOf(lead, links) });
    return shown.get(lead)!;
  });
}
