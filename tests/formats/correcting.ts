import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { EditableFile } from "../../lib/formats/files/editable-file";
import { readConfig } from "../../lib/formats/files/read-config";
import { type CorrectedFields, Skipped } from "../../lib/formats/interface/writing";
import { correctionAsWritten, leadKindOf } from "../../lib/formats/registry";
import { correctionReceiptOf } from "../../lib/model/history/receipt";
import type { QmEvent } from "../../lib/model/qm/events";
import type { SourceQm } from "../../lib/model/qm/qm";
import { StationIndex } from "../../lib/model/survey/station-index";

export type Wish = CorrectedFields & { decide?: "tick" | "reopen"; note?: string };

function eventOf(given: Partial<QmEvent>): QmEvent {
  const blank = { date: null, note: null, outcome: null, resolutionStation: null, undoes: null };
  const values = { grade: null, description: null, nearestStation: null };
  const when = { at: "2032-08-01T10:00:00Z", day: "2032-08-01" };
  return {
    id: randomUUID(),
    type: "note",
    source: "app",
    by: "Wren",
    ...when,
    ...blank,
    ...values,
    ...given,
  };
}

/** Gives each lead's wish to its writer, and checks that every lead then reads as wished, or else as before. */
export async function correct(path: string, wishOf: (lead: SourceQm, index: number) => Wish | undefined) {
  const before = await readRepository(path);
  const config = await readConfig(before.root, false);
  const stations = new StationIndex(before.surveys);
  const files = new Map<string, EditableFile>();
  const open = (name: string) => {
    if (!files.has(name))
      files.set(name, new EditableFile(readFileSync(join(before.root, name)), config.codePageOf?.(name)));
    return files.get(name);
  };
  const skipped: string[] = [];
  const expected = [...before.qms];
  let written = 0;
  for (const [index, inFile] of before.qms.entries()) {
    const wish = wishOf(inFile, index);
    if (!wish) continue;
    const { decide, note = null, ...typed } = wish;
    const fields = correctionAsWritten(inFile, typed);
    const events = Object.keys(fields).length > 0 ? [eventOf({ ...fields, note })] : [];
    const outcome = decide === "tick" ? "dead-end" : null;
    const qm: SourceQm = { ...inFile, ...fields };
    if (decide)
      Object.assign(qm, {
        outcome,
        status: outcome ? "completed" : "open",
        completion: outcome ? "Dead end" : "",
      });
    const survey = before.surveys.find(({ name }) => name === inFile.survey);
    const change = {
      inFile,
      qm,
      stations,
      added: undefined,
      decision: decide && eventOf({ type: decide, outcome }),
      correction: events.length > 0 ? { fields, events } : undefined,
      survey: survey && { commented: [], line: 0, ...survey },
    };
    try {
      (await leadKindOf(inFile).loadWriter())(change, open, config);
    } catch (error) {
      if (!(error instanceof Skipped)) throw error;
      skipped.push(error.message);
      continue;
    }
    const receipts = inFile.format === "sheet-csv" ? [] : events.map(correctionReceiptOf);
    expected[index] = { ...qm, corrections: [...(inFile.corrections ?? []), ...receipts] };
    written++;
  }
  for (const [name, file] of files) writeFileSync(join(before.root, name), file.bytes());

  const after = await readRepository(path);
  const said = ({
    file,
    grade,
    description,
    nearestStation,
    status,
    outcome,
    format,
    corrections = [],
  }: SourceQm) =>
    JSON.stringify([
      file,
      description,
      grade,
      nearestStation,
      status,
      format === "survex" && outcome,
      corrections,
    ]);
  expect(after.qms.map(said).sort()).toEqual(expected.map(said).sort());
  return { before, after, written, skipped };
}
