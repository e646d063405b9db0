import { cpSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { packageFile } from "../../lib/base/package-files";
import { matcher } from "../../lib/model/filters/conditions";
import { parseFilter } from "../../lib/model/filters/filter";
import { inUsualOrder } from "../../lib/model/filters/order";
import { runCli } from "../support/cli";
import { makeRepository } from "../support/repository";
import { hasCavern, hasTherion } from "../support/tools";

const folder = (name: string) => packageFile(`tests/fixtures/cases/${name}`);

test("date-explored", async () => {
  const { qms, problems } = await readRepository(folder("date-explored"));
  expect(qms.map(({ date }) => date)).toEqual(["2031-07-01", "2031-07-02", "2031-07-03"]);
  expect(problems).toEqual([]);
});

test("typed-grades", async () => {
  const { qms, problems } = await readRepository(folder("typed-grades"));
  const under = (grade?: string) =>
    inUsualOrder(qms.filter(matcher(parseFilter({ grade })))).map((qm) => qm.grade);
  expect(under()).toEqual(["A", "A+", "B/C", "C", "(D)", "X", "XA", "XB", "xc"]);
  expect(under("X")).toEqual(["X", "XA", "XB", "xc"]);
  expect(under("a,b,d")).toEqual(["A", "A+", "B/C", "(D)"]);
  expect(under("XC")).toEqual(["xc"]);
  expect(problems).toEqual([]);
});

test.each([
  ["windows-1250", "wąski ciąg, studnia za załomem"],
  ["windows-1251", "узкий лаз, сильная тяга"],
])("%s", async (encoding, description) => {
  const root = makeRepository({ "qmtrack.json": JSON.stringify({ encoding }) });
  cpSync(folder(encoding), root, { recursive: true });
  const { qms, problems } = await readRepository(root);
  expect(qms.map((qm) => qm.description)).toContain(description);
  expect(problems).toEqual([]);
  expect((await readRepository(folder(encoding))).problems).toMatchObject([
    { code: "misread-text", file: "rift.svx", line: 7, message: expect.stringContaining('"encoding"') },
  ]);
});

describe("exports", { timeout: 60_000 }, () => {
  test.skipIf(!hasCavern)("balkan-grid", async () => {
    const refused = await runCli(["list", folder("balkan-grid"), "--format", "geojson"]);
    expect(refused).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("write EPSG:3907"),
    });
    const mended = readFileSync(`${folder("balkan-grid")}/a.svx`, "utf8").replaceAll("31275", "3907");
    const { stdout } = await runCli(["list", makeRepository({ "a.svx": mended }), "--format", "geojson"]);
    const { features, note } = JSON.parse(stdout);
    expect(features[0].geometry.coordinates).toEqual([
      expect.closeTo(15.019287, 5),
      expect.closeTo(44.757373, 5),
      500,
    ]);
    expect(note).toBe("converted from MGI 1901, accurate to about 1 m");
  });

  test.skipIf(!hasTherion)("no-cs", async () => {
    const { status, stderr } = await runCli(["list", folder("no-cs"), "--format", "kml"]);
    expect(status).toBe(2);
    expect(stderr).toContain('"cs UTM33N"');
    expect(stderr).not.toMatch(/\*cs|cavern|Survex/);
  });
});
