import type { SourceQm } from "../../model/qm/qm";
import { type Change, type CorrectedFields, Skipped } from "../interface/writing";
import { shortestName } from "../writing/station-name";
import { asInQmLine, qmLineRefusal } from "./corrections";
import { type Commented, findLead } from "./find-in-line";
import type { Field, QmFields } from "./qm-line";
import { isQualifiedStation } from "./qm-words";

/** A QM's line, and what the reader makes of it. */
export interface QmInLine extends Commented<QmFields> {
  text: string;
  lead: SourceQm;
}

const FIELDS = ["grade", "nearest", "resolution", "description"] as const;
type Words = Record<(typeof FIELDS)[number], string>;

/** The lead with these values, as its line is to have them. */
export function correctedLead({ inFile, stations }: Change, corrected: CorrectedFields): SourceQm {
  const fields = asInQmLine(corrected);
  const refusal = qmLineRefusal(inFile, fields);
  if (refusal) throw new Skipped(refusal.message);
  const { nearestStation: station } = fields;
  if (station === undefined) return { ...inFile, ...fields };
  // The line may stand in a block that only lists the QMs of other surveys.
  const viewpoints = [inFile.survey, ""].map((name) => ({ name, cave: inFile.cave }));
  const nearestStation = shortestName(station, stations, viewpoints) ?? station;
  return { ...inFile, ...fields, stationKnown: true, typed: { ...inFile.typed, nearestStation } };
}

function wantedWords(
  { fields, lead: before }: QmInLine,
  lead: SourceQm,
  description: string | undefined,
): Words {
  const { grade, nearest, resolution } = fields;
  const wanted = {
    grade: lead.grade === before.grade ? grade.text : lead.grade,
    nearest: lead.typed.nearestStation,
    resolution: resolution.text,
    description: description ?? fields.description.text,
  };
  const hasMoved = wanted.nearest !== nearest.text;
  if (hasMoved && before.outcome === "dead-end") wanted.resolution = wanted.nearest;
  else if (hasMoved && resolution.text === nearest.text) wanted.resolution = "-";
  // Without a dash, the first word of a description could be taken for a station.
  const isOnlyRegraded = !hasMoved && description === undefined && grade.text !== "" && wanted.grade !== "";
  if (!isOnlyRegraded) wanted.resolution ||= "-";
  return wanted;
}

function withField(line: string, { text: old, start, end }: Field, text: string): string {
  if (text === old) return line;
  const [before, after] = [line.slice(0, start), line.slice(end)];
  if (text === "") return before.trimEnd() + after;
  const isHardAgainstDash = end > start && /\s-$/.test(before);
  return before + (old === "" || isHardAgainstDash ? " " : "") + text + after;
}

/** With only the fields that change replaced, so that the line keeps its spacing. */
function inPlace({ text, fields }: QmInLine, wanted: Words): string {
  return FIELDS.reduceRight((line, name) => withField(line, fields[name], wanted[name]), text);
}

/** With every field in the usual form. A QM that took its leg's station gains it, and one in free text becomes a comment. */
function speltOut({ text, fields, from, mark, lead }: QmInLine, wanted: Words): [string, Words] {
  const needsSurvey = lead.survey !== "" && !isQualifiedStation(wanted.nearest);
  const nearest = needsSurvey ? `${lead.typed.survey}.${wanted.nearest}` : wanted.nearest;
  const words = { ...wanted, nearest, resolution: wanted.resolution || "-" };
  const qm = [from === 0 ? mark : "", fields.name, ...FIELDS.map((name) => words[name])].filter(Boolean);
  return [text.slice(0, fields.start) + qm.join(" ") + text.slice(fields.description.end), words];
}

/** The line that reads as `lead`. Its description is left as it is unless one is given. */
export function correctedLine(
  lines: readonly string[],
  old: QmInLine,
  lead: SourceQm,
  description: string | undefined,
): QmInLine {
  const wanted = wantedWords(old, lead, description);
  const leavesLeg = old.fields.takesLegStation && wanted.nearest !== old.fields.nearest.text;
  const attempts = [speltOut(old, wanted)];
  if (!leavesLeg) attempts.unshift([inPlace(old, wanted), wanted]);
  for (const [text, words] of attempts) {
    const written = { ...lead, typed: { ...lead.typed, nearestStation: words.nearest } };
    const found = findLead(lines.with(lead.line - 1, text), written);
    if (found?.fields.kind !== "qm") continue;
    const { fields } = found;
    if (FIELDS.every((name) => fields[name].text === words[name]))
      return { ...found, fields, text, lead: written };
  }
  throw new Skipped("its line would not read as corrected; give the QM a line of its own, in the usual form");
}
