import { once } from "../../base/once";
import type { Config } from "../../formats/files/config";
import type { RepositoryFiles } from "../../formats/files/files";
import type { Findings, FormatReading } from "../../formats/interface/format";
import { GRADE_MEANINGS } from "../../model/qm/grades";
import type { SourceQm } from "../../model/qm/qm";
import type { Survey } from "../../model/survey/survey";
import { CaveMap } from "../caves/cave-map";
import { linksOf, suggestPushes } from "../suggestions/suggest";
import { shownRemarks } from "../unlisted/shown";
import { withoutListed, withoutTemplateText } from "../unlisted/unlisted";
import { ProcessableFiles } from "./processable";
import type { Reading } from "./reading";

function withSurveys(earlier: Survey[], given: Survey[] = []): Survey[] {
  if (earlier.length === 0 || given.length === 0) return earlier.length === 0 ? given : earlier;
  const names = new Set(given.map(({ name }) => name));
  return earlier.filter(({ name }) => !names.has(name)).concat(given);
}

/** A repository's files, surveys, ties and caves: all that an edit of a lead or a remark leaves as it was. */
export class Outline {
  private readonly caves: CaveMap;
  /** The surveys that the formats up to each one give. */
  private readonly surveysAfter: Survey[][] = [];
  /** Processing the surveys looks at the files later, and what it notes is no part of a reading. */
  private readonly noted: Pick<Reading, "problems" | "folders" | "files" | "unreadable">;
  private readonly links = once(() => linksOf(this.surveysAfter.at(-1) ?? [], this.formats));

  constructor(
    private readonly files: RepositoryFiles,
    private readonly config: Config,
    private readonly formats: FormatReading[],
  ) {
    const clues = formats.flatMap(({ clues = [] }) => clues);
    const ties = formats.flatMap(({ ties }) => ties ?? []);
    this.caves = new CaveMap(files.root, clues, ties, config.caves);
    const { problems, folders, read, unreadable } = files;
    this.noted = {
      problems: [...problems],
      folders: [...folders],
      files: [...read],
      unreadable: [...unreadable],
    };
  }

  /** Makes the QMs, from the lines that the formats now have. */
  reading(): Reading {
    const { files, config, formats, caves, links } = this;
    const grades = { ...GRADE_MEANINGS, ...config.grades };
    const findings: Findings[] = [];
    let surveys: Survey[] = [];
    let qms: SourceQm[] = [];
    for (const [at, format] of formats.entries()) {
      const found = format.inCaves(caves, { surveys, qms, grades });
      findings.push(found);
      surveys = this.surveysAfter[at] ??= withSurveys(surveys, found.surveys);
      qms = qms.concat(found.qms);
    }
    suggestPushes(qms, formats, links);

    return {
      ...this.noted,
      root: files.root,
      caves: caves.list(qms.map((qm) => qm.cave)),
      surveys,
      qms,
      async unlisted(coming = qms) {
        const judged = findings.map(async (found) => (await found.mentioned?.()) ?? []);
        const [listed, ...mentioned] = await Promise.all([coming, ...judged]);
        return formats.flatMap(({ toText }, i) =>
          shownRemarks(
            withoutListed(withoutTemplateText(mentioned[i] ?? []), listed),
            files,
            links(),
            toText,
          ),
        );
      },
      async pictures() {
        const drawn = await Promise.all(
          findings.map(async (found) => [...((await found.pictures?.()) ?? [])]),
        );
        return new Map(drawn.flat());
      },
      problems: this.noted.problems.concat(findings.flatMap(({ problems }) => problems)),
      grades,
      language: config.language,
      descriptions: config.descriptions,
      processable: new ProcessableFiles(files, formats, config.processed),
      held: [],
      afterSaving: (paths) => (paths.every((path) => this.takeInLeads(path)) ? this.reading() : null),
    };
  }

  /** A problem with the file as a whole is never taken back, so mending one needs a new reading. */
  private takeInLeads(path: string): boolean {
    return !this.files.isFaulty(path) && this.formats.some((format) => format.takeInLeads?.(path));
  }
}
