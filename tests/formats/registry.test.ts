// All that a new format takes. It keeps a lead to a line: `12 | A | pitch in the floor`.
import { expect, onTestFinished, test, vi } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { registerFormat } from "../../lib/formats/registry";
import { parseBackup } from "../../lib/tracking/backup/format";
import { makeBackup } from "../../lib/tracking/backup/make";
import { restoreBackup } from "../../lib/tracking/backup/restore";
import { addLead, parseLeadRequest } from "../../lib/tracking/recording/add-lead";
import { watchRepository } from "../../lib/tracking/worker/watch";
import { planWriteBack } from "../../lib/tracking/write-back/plan";
import { expedition } from "../support/expedition";
import { makeRepository, writeFiles } from "../support/repository";

function leadOn(text, file, line) {
  const [name, grade, description] = text.split(" | ");
  return {
    ...{ format: "slate-line", cave: "pot", survey: "pot", name, grade, description, file, line },
    ...{ status: "open", outcome: null, resolutionStation: null, completion: "", date: null },
    ...{ nearestStation: "", stationKnown: false, area: "", attributes: {}, problems: [] },
    typed: { survey: "pot", date: "", nearestStation: "", resolutionStation: "" },
    excerpt: { firstLine: line, lines: [text] },
  };
}

registerFormat({
  name: "slate",
  files: ".slate files",
  owns: (file) => file.endsWith(".slate"),
  leadKinds: { "slate-line": { recognisedBy: "cave-number" } },
  async read(files, { paths }) {
    const qms = paths.flatMap((path) => {
      const text = (files.results(path) && files.text(path)?.text) ?? "";
      return text.split("\n").map((line, index) => leadOn(line, files.nameOf(path), index + 1));
    });
    const survey = { name: "pot", format: "slate", cave: "pot", title: "", date: null, team: [] };
    const surveys = [{ ...survey, file: "pot.slate", line: 1, stations: ["1"] }];
    return { inCaves: () => ({ qms, surveys, problems: [] }) };
  },
});

const FILES = { "pot.slate": "12 | A | pitch in the floor" };

test("its lead is listed", async () => {
  expect(await readRepository(makeRepository(FILES))).toMatchObject({
    caves: [{ id: "pot" }],
    qms: [{ name: "12", grade: "A", description: "pitch in the floor" }],
  });
});

test("its files are watched", async () => {
  const root = makeRepository({});
  const onChange = vi.fn();
  await new Promise<void>((onReady, onError) => {
    const watcher = watchRepository({ root, folders: [], wasRead: () => false, onChange, onReady, onError });
    onTestFinished(() => watcher.close());
  });
  writeFiles(root, FILES);
  await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), 10_000);
});

test("a tick outlives an edit, is reported as not writable, and travels in a backup", async () => {
  const [camp, club] = [await expedition(FILES), await expedition(FILES)];
  const { id } = await camp.named("12");
  await camp.post(id, { type: "tick", outcome: "dead-end" });
  await camp.save("pot.slate", "11 | C | crawl\n12 | B | pitch, 20m");
  expect(await camp.named("12")).toMatchObject({ id, status: "completed", pending: "not-writable" });
  expect(await planWriteBack(camp.db)).toMatchObject({
    edits: [],
    skipped: [{ id, reason: expect.stringContaining("cannot write") }],
  });

  const backup = parseBackup(Buffer.from(JSON.stringify(await makeBackup(camp.db))), "b.json");
  await restoreBackup(club.db, backup);
  expect(await club.list()).toMatchObject([{ name: "12", status: "completed", pending: "not-writable" }]);
});

test("a new lead is refused, since it could never be written", async () => {
  const { db } = await expedition(FILES);
  const lead = { by: "Wren", survey: "pot", nearestStation: "1", grade: "A", description: "aven" };
  await expect(addLead(db, parseLeadRequest(lead))).rejects.toThrow("cannot write pot.slate");
});
