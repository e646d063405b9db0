import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli";
import { survey } from "../support/expedition";
import { gitIn } from "../support/git";
import { tempFolder, writeFiles } from "../support/repository";
import { FORMATS, PITCH } from "./formats";
import { servedCamp } from "./served-camp";

const DEAD_END = { type: "tick", outcome: "dead-end" };
const crlf = (text) => text.replaceAll("\n", "\r\n");
const standing = async (camp) =>
  (await camp.list()).map((qm) => [qm.id, qm.cave, qm.survey, qm.description, qm.status, qm.pending]);

async function problemsIn(root) {
  const { status, stdout } = await runCli(["check", root, "--format", "json"]);
  return { status, problems: JSON.parse(stdout) };
}

/** Leaves a merge of the two sets of changes unresolved. */
async function mergeBadly(camp, ours, theirs) {
  const club = tempFolder();
  camp.git.run("clone", ".", club);
  writeFiles(club, theirs);
  gitIn(club).commit();
  await camp.save(ours);
  camp.git.commit();
  const before = await standing(camp);
  expect(camp.git.attempt("pull", "--no-rebase", club, "main")).toBe(false);
  await camp.ingested();
  return before;
}

async function tickOutlivesConflict(camp, { file, open }) {
  const { id } = await camp.find(PITCH);
  await camp.post(id, DEAD_END);
  const reworded = (end) => ({ [file]: open.replace(PITCH, `${PITCH} ${end}`) });
  const before = await mergeBadly(camp, reworded("here"), reworded("there"));
  expect(await standing(camp)).toEqual(before);
  expect(await problemsIn(camp.root)).toMatchObject({
    status: 1,
    problems: [{ file, code: "merge-conflict" }],
  });
  const listed = await runCli(["list", camp.root]);
  expect(listed.stdout).toContain("low crawl");
  expect(listed.stderr).toContain("conflict markers");

  await camp.post((await camp.find("low crawl")).id, DEAD_END);
  const conflicted = camp.read(file);
  expect((await camp.apply()).stderr).toContain(`${file} has a merge conflict`);
  expect([camp.read(file), (await camp.patch()).length]).toEqual([conflicted, 0]);

  await camp.run("checkout", "--theirs", file);
  camp.git.commit();
  expect(await camp.find(`${PITCH} there`)).toMatchObject({ id, status: "completed" });
  expect(await camp.find("low crawl")).toMatchObject({ status: "completed", pending: "ready" });
}

async function copyIsNotListed(camp, { file }) {
  const before = await standing(camp);
  const copy = file.replace(".", " (Wren's conflicted copy).");
  await camp.save({ [copy]: camp.read(file).replace("low crawl", "hidden aven") });
  expect(await standing(camp)).toEqual(before);
  const { problems } = await problemsIn(camp.root);
  expect(problems).toMatchObject([
    { file: copy, code: "copied-file" },
    { file: copy, code: "only-in-copy", message: expect.stringContaining("hidden aven") },
  ]);
  expect(JSON.stringify(problems)).not.toContain("*include");
  rmSync(join(camp.root, copy));
}

async function patchFitsEveryClone(camp, { file }) {
  async function expectPatchToFit(...settings) {
    await camp.ingested();
    expect(camp.read(file)).toContain("\r\n");
    const patch = await camp.patch();
    const clone = tempFolder();
    camp.git.run("clone", ...settings, ".", clone);
    expect([gitIn(clone).apply(patch), camp.git.apply(patch)]).toEqual([true, true]);
    expect(camp.read(file)).toBe(crlf(camp.read(file).replaceAll("\r", "")));
    await camp.run("checkout", file);
  }
  const checkOutAgain = () => {
    rmSync(join(camp.root, file));
    camp.git.run("checkout", file);
  };

  camp.git.run("config", "core.autocrlf", "true");
  checkOutAgain();
  await expectPatchToFit();

  camp.git.run("config", "core.autocrlf", "false");
  writeFiles(camp.root, { ".git/info/attributes": "* text eol=crlf\n" });
  checkOutAgain();
  await expectPatchToFit();
  // With an edit that is not staged, the index cannot tell.
  await camp.save({ [file]: `${camp.read(file)}\r\n` });
  expect((await camp.patch()).includes("\r")).toBe(false);

  checkOutAgain();
  rmSync(join(camp.root, ".git/info/attributes"));
  camp.git.run("add", "--renormalize", ".");
  camp.git.commit();
  await expectPatchToFit();
  camp.git.run("config", "core.autocrlf", "true");
  await expectPatchToFit();
}

async function wordsWaitForUtf8(camp, { name, file }) {
  const text = camp.read(file).replace("there", "thère");
  await camp.save({ [file]: Buffer.from(text, "latin1") });
  const { id } = await camp.find("low crawl");
  await camp.post(id, { ...DEAD_END, note: "тупик" });
  const takesLeads = name !== "qm.csv";
  if (takesLeads)
    await camp.add({ survey: "rift", nearestStation: "3", grade: "B", description: "узкий лаз" });

  const { stderr } = await camp.apply();
  expect(stderr).toContain('cannot hold "тупик": save the file as UTF-8');
  expect(stderr.includes('cannot hold "узкий"')).toBe(takesLeads);
  expect(readFileSync(join(camp.root, file), "latin1")).toBe(text);
  expect(await camp.detail(id)).toMatchObject({ pending: "ready" });

  await camp.save({ [file]: text });
  await camp.apply();
  expect(camp.read(file)).toContain("тупик");
  expect(camp.read(file).includes("узкий лаз")).toBe(takesLeads);
  expect(await camp.detail(id)).toMatchObject({ status: "completed", pending: null });
}

test.each(FORMATS)("$name: a conflict, a copy, CRLF and Latin-1 cost no work", async (format) => {
  const camp = await servedCamp({ [format.file]: format.open });
  await tickOutlivesConflict(camp, format);
  await copyIsNotListed(camp, format);
  await patchFitsEveryClone(camp, format);
  await wordsWaitForUtf8(camp, format);
});

test("a conflict in a top-level file changes nothing below it", async () => {
  const tops = (name) => ({
    "alder.svx": `*begin ${name}\n*include rift\n*end ${name}\n`,
    "birch.th": `survey b${name}\ninput pot\nendsurvey\n`,
  });
  const camp = await servedCamp({
    ...tops("alder"),
    "rift.svx": survey("rift", [`;QM1 A rift.2 - ${PITCH}`]),
    "pot.th": FORMATS[1].open.replace("rift", "pot").replace(PITCH, "shaft"),
  });
  for (const name of ["alder.rift", "balder.pot"])
    await camp.add({ survey: name, nearestStation: "3", grade: "B", description: `window in ${name}` });
  await camp.post((await camp.find(PITCH)).id, DEAD_END);
  const withLine = (line) =>
    Object.fromEntries(
      Object.entries(tops("alder")).map(([file, text]) => [
        file,
        text.replace("\n", ` ${file.endsWith("th") ? "#" : ";"} ${line}\n`),
      ]),
    );
  const before = await mergeBadly(camp, withLine("checked"), tops("oak"));
  expect(await standing(camp)).toEqual(before);

  // A rebase puts the other version first.
  const swapped = (file) => camp.read(file).replace(/(<{7}.*\n)([^]*?)(={7}\n)([^]*?)(>{7})/g, "$1$4$3$2$5");
  await camp.save({ "alder.svx": swapped("alder.svx"), "birch.th": swapped("birch.th") });
  expect(await standing(camp)).toEqual(before);
  expect(await camp.attention()).toEqual([]);
  await camp.add({ survey: "alder.rift", nearestStation: "5", grade: "C", description: "slot" });

  await camp.run("checkout", "--theirs", ".");
  expect(await camp.find(PITCH)).toMatchObject({ survey: "oak.rift", status: "completed" });
  expect(await camp.find("window in balder.pot")).toMatchObject({ survey: "boak.pot", pending: "ready" });
  expect(await camp.list()).toHaveLength(before.length + 1);
});
