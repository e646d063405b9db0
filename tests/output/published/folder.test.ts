import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PUBLISHED_MANIFEST } from "../../../lib/formats/files/published-files";
import { writeSite } from "../../../lib/output/published/folder";
import { makeRepository, tempFolder, textsIn, writeFiles } from "../../support/repository";

const FIRST = { "index.html": "first", "caves/a/index.html": "a", "qms.gpx": "points" };
const SECOND = { "index.html": "second", "caves/b/index.html": "b" };

const write = (out: string, files: Record<string, string>) => writeSite(out, new Map(Object.entries(files)));

function published() {
  const out = join(tempFolder(), "new", "site");
  write(out, FIRST);
  return out;
}

test("a site replaces the one before, and leaves other files alone", () => {
  const kept = { ".git/HEAD": "ref", CNAME: "leads.example" };
  const out = makeRepository(kept);
  write(out, FIRST);
  writeFiles(out, { "about.html": "ours" });
  write(out, SECOND);
  expect(textsIn(out)).toEqual({
    ...kept,
    ...SECOND,
    "about.html": "ours",
    [PUBLISHED_MANIFEST]: expect.any(String),
  });
  expect(readdirSync(join(out, "caves"))).toEqual(["b"]);
});

test.each(["notes.txt", "index.html", ".env"])("a folder that holds %s is refused", (name) => {
  const out = makeRepository({ [name]: "ours" });
  expect(() => write(out, FIRST)).toThrow(`it holds ${name}`);
  expect(textsIn(out)).toEqual({ [name]: "ours" });
});

test("a file in place of the folder is refused", () => {
  expect(() => write(join(makeRepository({ site: "" }), "site"), FIRST)).toThrow("not a directory");
});

test("a file that it did not write is not overwritten, and nothing changes", () => {
  const out = published();
  writeFiles(out, { "caves/b/index.html": "ours" });
  const before = textsIn(out);
  expect(() => write(out, SECOND)).toThrow("caves/b/index.html would be overwritten");
  expect(textsIn(out)).toEqual(before);
});

test("links are neither written nor deleted through", () => {
  const [out, elsewhere] = [published(), makeRepository({ "index.html": "ours" })];
  rmSync(join(out, "caves/a"), { recursive: true });
  symlinkSync(elsewhere, join(out, "caves/a"));
  expect(() => write(out, FIRST)).toThrow("caves/a is a link");
  write(out, SECOND);
  rmSync(join(out, "index.html"));
  symlinkSync(join(elsewhere, "index.html"), join(out, "index.html"));
  expect(() => write(out, SECOND)).toThrow("index.html would be overwritten");
  expect(textsIn(elsewhere)).toEqual({ "index.html": "ours" });
});

test("a manifest has no say over other files, and a damaged one is an error", () => {
  const out = published();
  const others = ["../index.html", "caves/../../index.html", "CNAME"];
  for (const file of others) writeFileSync(join(out, file), "ours");
  writeFiles(out, { [PUBLISHED_MANIFEST]: JSON.stringify({ files: [...Object.keys(FIRST), ...others] }) });
  write(out, SECOND);
  for (const file of others) expect(readFileSync(join(out, file), "utf8")).toBe("ours");
  writeFiles(out, { [PUBLISHED_MANIFEST]: "<<<<<<< HEAD" });
  expect(() => write(out, SECOND)).toThrow("is damaged");
});

test("a run that stopped half way is cleared up by the next", () => {
  const out = published();
  const failing = { "caves/c/index.html": "c", "qm.html": null as unknown as string };
  expect(() => write(out, failing)).toThrow();
  expect(existsSync(join(out, "caves/c/index.html"))).toBe(true);
  writeFiles(out, { ".qmtrack-unfinished": "half" });
  write(out, SECOND);
  const fresh = tempFolder();
  write(fresh, SECOND);
  expect(textsIn(out)).toEqual(textsIn(fresh));
});
