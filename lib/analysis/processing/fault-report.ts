import { resolve } from "node:path";
import { type FileLocation, type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import { clip, splitLines } from "../../base/text/lines";
import { RepositoryFiles } from "../../formats/files/files";
import type { Complaints, TopFile } from "../../formats/interface/processing";
import { dotted, joinNames, surveyOfStation } from "../../model/survey/names";
import type { Reading } from "../repository/reading";
import type { LeftOut } from "./leave-out";
import { tiesOrFixes } from "./pieces";

const MOST_LISTED = 20;
const SURVEYS_NAMED = 3;
const LONGEST_LINE = 1000;

function placeKey({ file, line }: FileLocation): string {
  return `${file}\n${line}`;
}

/** Puts into words what a program complained of, over all its runs on one top-level file. */
export class FaultReport {
  private readonly errors = new Map<string, Problem>();
  private readonly untied: Complaints["untied"] = [];

  constructor(
    private readonly top: TopFile,
    private readonly reading: Reading,
  ) {}

  add({ errors, untied }: Complaints): void {
    for (const { problem: error } of errors) {
      const key = error.line > 0 ? placeKey(error) : error.message;
      if (!this.errors.has(key)) this.errors.set(key, error);
    }
    this.untied.push(...untied);
  }

  /** Where the rest was placed. */
  partial(leftOut: LeftOut): Problem[] {
    if (this.errors.size === 0) return this.details(leftOut);
    const cutOff = leftOut.cutOff();
    const more =
      cutOff.length > 0
        ? `, with ${counted(cutOff.length, "station")} beyond (${this.inSurveys(cutOff)})`
        : "";
    return [
      this.summary(`${this.found()}; what is at fault is left out${more}, and the rest is placed`),
      ...this.details(leftOut),
    ];
  }

  /** Where nothing was. */
  failure(leftOut: LeftOut | undefined, cause = this.found()): Problem[] {
    return [this.summary(`${cause}, so positions are not brought up to date`), ...this.details(leftOut)];
  }

  private found(): string {
    const { size } = this.errors;
    if (size === 0) return "found stations that are not tied in";
    return `found ${counted(size, "error")}${size > MOST_LISTED ? ` (at most ${MOST_LISTED} are listed)` : ""}`;
  }

  private summary(words: string): Problem {
    return problem("not-processed", { file: this.top.file, line: 0 }, `${this.top.program.name} ${words}`);
  }

  private details(leftOut: LeftOut | undefined): Problem[] {
    const known = this.reading.problems
      .flatMap((each) => each.parts ?? each)
      .filter(({ code }) => code === "missing-include" || code === "unbalanced-block");
    const reported = new Set(known.map(placeKey));
    const errors = [...this.errors.values()].filter((error) => !reported.has(placeKey(error)));
    return [...errors.slice(0, MOST_LISTED), ...(leftOut ? this.notTiedIn(leftOut) : [])];
  }

  /** One for each piece that is loose as typed, at its first leg. What a faulty line cuts off is that line's doing. */
  private notTiedIn(leftOut: LeftOut): Problem[] {
    const { whole, copy } = leftOut;
    const isUntied = leftOut.untiedIn(whole);
    const pieces = new Map<string, { place: FileLocation; stations: Set<string>; hasLeg: boolean }>();
    for (const line of copy.lines) {
      const [first] = line.stations;
      if (first === undefined || !tiesOrFixes(line) || !isUntied(first) || this.errors.has(placeKey(line)))
        continue;
      const piece = pieces.get(whole.of(first)!) ?? { place: line, stations: new Set(), hasLeg: false };
      pieces.set(whole.of(first)!, piece);
      if (line.role === "leg" && !piece.hasLeg) Object.assign(piece, { place: line, hasLeg: true });
      for (const station of line.stations) piece.stations.add(station);
    }
    for (const { station, place } of this.untied) {
      if (whole.of(station) !== undefined) continue;
      const line = place ?? copy.lines.find(({ stations }) => stations.includes(station));
      pieces.set(station, {
        place: line ?? { file: this.top.file, line: 0 },
        stations: new Set([station]),
        hasLeg: false,
      });
    }
    const files = new RepositoryFiles(this.reading.root);
    // Equates that tie no legs are what a missing or faulty file leaves behind.
    const ownFaults = [...pieces.values()].filter(({ hasLeg }) => hasLeg || this.errors.size === 0);
    return ownFaults.slice(0, MOST_LISTED).map(({ place: { file, line }, stations }) => {
      const text = splitLines(files.text(resolve(files.root, file))?.text ?? "")[line - 1];
      const [first = ""] = stations;
      const others =
        stations.size > 1
          ? ` and ${counted(stations.size - 1, "more station")} (${this.inSurveys([...stations])})`
          : "";
      const message = `not tied in to a fixed point, and so left out: ${joinNames(this.top.prefix, dotted(first))}${others}; add the equate or the fix that is missing`;
      return problem("not-tied-in", { file, line, text: text && clip(text, LONGEST_LINE) }, message);
    });
  }

  private inSurveys(stations: string[]): string {
    const surveys = [
      ...new Set(
        stations.map((name) => joinNames(this.top.prefix, surveyOfStation(dotted(name))) || this.top.file),
      ),
    ];
    const more = surveys.length - SURVEYS_NAMED;
    return `in ${surveys.slice(0, SURVEYS_NAMED).join(", ")}${more > 0 ? ` and ${counted(more, "more survey")}` : ""}`;
  }
}
