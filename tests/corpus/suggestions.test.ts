import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { corpusPath } from "../support/corpus";
import { tempFolder } from "../support/repository";

function blank(root, { file, line, typed }) {
  const lines = readFileSync(join(root, file), "latin1").split("\n");
  const after = lines[line - 1].indexOf(typed.nearestStation) + typed.nearestStation.length;
  lines[line - 1] =
    lines[line - 1].slice(0, after) + lines[line - 1].slice(after).replace(typed.resolutionStation, "-");
  writeFileSync(join(root, file), lines.join("\n"), "latin1");
}

describe("suggestions on loser", () => {
  test("few open QMs get one, and blanked resolutions are found again", async () => {
    const { qms } = await readRepository(corpusPath("loser"));
    const suggested = qms.filter((qm) => qm.suggestion);
    expect(suggested.length).toBeGreaterThan(15);
    expect(suggested.length).toBeLessThanOrEqual(40);
    expect(suggested.every((qm) => qm.status === "open")).toBe(true);

    const pushed = qms.filter((qm) => qm.outcome === "pushed");
    expect(pushed).toHaveLength(53);
    const root = tempFolder();
    cpSync(corpusPath("loser"), root, { recursive: true });
    for (const qm of pushed) blank(root, qm);
    const blanked = (await readRepository(root)).qms;
    expect(blanked.filter((qm) => qm.outcome === "pushed")).toEqual([]);

    const found = pushed.filter(({ file, line, resolutionStation }) => {
      const { suggestion } = blanked.find((qm) => qm.file === file && qm.line === line);
      return suggestion?.survey === resolutionStation.slice(0, resolutionStation.lastIndexOf("."));
    });
    expect(found.length).toBeGreaterThanOrEqual(45);
  }, 60_000);
});
