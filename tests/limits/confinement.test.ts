import { symlinkSync } from "node:fs";
import { join, posix, win32 } from "node:path";
import { describe, expect, test } from "vitest";
import { ingestGeometry } from "../../lib/tracking/placing/geometry";
import { ingestOnce } from "../../lib/tracking/ingest/ingest";
import { stepsOf } from "../../lib/formats/files/private-files";
import { freshDatabase } from "../support/database";
import { survey } from "../support/expedition";
import { makeRepository } from "../support/repository";

/** Each reader would quote some line of this. */
const SECRET = `Number,Grade,Description
C2031-1-01,A,hunter2
;QM1 A hunter2.1 - hunter2
*hunter2
hunter2 hunter2
station 1 "hunter2" continuation
<p>hunter2 <a name="C2031-1-02">C2031-1-02</a> hunter2</p>
`;
const SECRETS = ["out/secret.txt", "repo/.git/config", "repo/.env", "repo/state/postgres.secret"];
const LIST = "Number,Grade,Description\nC2031-1-01,A,pitch\n";

/** All that an ingest and its geometry store of `repo`, which has secrets in it and beside it. */
async function stored(files, links = {}) {
  const home = makeRepository({
    ...Object.fromEntries([...SECRETS, "out/leak.svx", "out/leak.th"].map((file) => [file, SECRET])),
    "repo/good.svx": survey("good", [";QM1 A good.1 - pitch"]),
    "repo/1/qm.csv": LIST,
    ...files,
  });
  for (const [link, target] of Object.entries(links)) symlinkSync(join(home, target), join(home, link));
  const { db } = await freshDatabase();
  const { reading } = await ingestOnce(db, join(home, "repo"));
  await ingestGeometry(db, reading);
  const tables = [db.qmSource, db.problem, db.mention, db.survey, db.unlistedLead];
  return JSON.stringify(await Promise.all(tables.map((table) => table.findMany())));
}

const TARGETS = [...SECRETS, "out/leak.svx"].map((file) => `../${file}`);

test("the secret would show if it were survey data", async () => {
  expect(await stored({ "repo/a.svx": "*include notes.txt\n", "repo/notes.txt": SECRET })).toContain(
    "hunter2",
  );
});

test.each([
  [
    "*include",
    {
      "repo/a.svx": survey(
        "a",
        TARGETS.map((file) => `*include ${file}`),
      ),
    },
  ],
  [
    "input",
    {
      "repo/a.th": `survey a\n${TARGETS.map((file) => `input ${file}\nimport ${file}\n`).join("")}endsurvey\n`,
    },
  ],
  ["source", { "repo/thconfig": TARGETS.map((file) => `source ${file}\n`).join("") }],
])("%s shows no file outside the repository, and no private one in it", async (_, files) => {
  const all = await stored(files);
  expect(all).toContain("outside-repository");
  expect(all).not.toContain("hunter2");
});

// Making a link takes a privilege on Windows.
describe.skipIf(process.platform === "win32")("links", () => {
  const linksIn = (folder, names, target) =>
    Object.fromEntries(names.map((name) => [`${folder}/${name}`, target]));

  test.each(SECRETS)("to %s are not followed", async (secret) => {
    const names = ["l.svx", "l.th", "thconfig", "qm.csv", "qmtodo.htm", "good.3d", "l.dat"];
    const all = await stored(
      { "repo/a.svx": survey("a", ["*include l.dat", "*include there/leak", "*include there/../out/leak"]) },
      { ...linksIn("repo", names, secret), "repo/there": "out" },
    );
    expect(all).toContain("outside-repository");
    expect(all).not.toContain("hunter2");
  });

  test("cannot pass off a file of a further folder as a list or a page", async () => {
    const all = await stored(
      { "repo/qmtrack.json": JSON.stringify({ lists: "../out", descriptions: "../out" }) },
      linksIn("out", ["qm.csv", "qmtodo.htm", "page.html"], "out/secret.txt"),
    );
    expect(all).not.toContain("hunter2");
  });

  test.each(["out/secret.txt", "repo/.env"])("do not make %s the settings", (secret) =>
    expect(stored({}, { "repo/qmtrack.json": secret })).rejects.toThrow("it is a link"),
  );
});

test.each(SECRETS)("qmtrack.json cannot name %s", async (secret) => {
  const named = `../${secret}`;
  const settings = (value) => ({ "repo/qmtrack.json": JSON.stringify(value) });
  expect(await stored(settings({ lists: named, descriptions: named, processed: named }))).not.toContain(
    "hunter2",
  );
  await expect(stored(settings({ topFiles: [named] }))).rejects.toThrow("outside the repository");
});

test.each([
  [win32, "C:\\expo\\all.svx", "caves\\a", "C:\\expo", false],
  [win32, "C:\\expo\\all.svx", "c:\\caves\\a", "C:\\", false],
  [win32, "D:\\expo\\all.svx", "/caves/a", "D:\\", false],
  [win32, "C:\\expo\\all.svx", "D:/caves/a", "D:\\", true],
  [win32, "C:\\expo\\all.svx", "\\\\hut\\share\\caves\\a", "\\\\hut\\share\\", true],
  [win32, "\\\\hut\\share\\all.svx", "//HUT/share/caves/a", "\\\\hut\\share\\", false],
  [posix, "/expo/all.svx", "\\caves\\a", "/", false],
])("path %#: where an include starts from", (platform, from, target, start, foreign) => {
  expect(stepsOf(from, target, platform)).toEqual({ start, steps: ["caves", "a"], foreign });
});
