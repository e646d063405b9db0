import { expect, test } from "vitest";
import { isPublishedPath } from "../../../lib/formats/files/published-files";
import { caveFolder, cavePageFile } from "../../../lib/output/published/addresses";

test("every cave gets a folder of its own that any disk takes", () => {
  const long = "x".repeat(300);
  const ids = [
    "pot",
    "Pot",
    "POT",
    "pöt",
    "po\u0308t",
    "a/b",
    "a\\b",
    "a-b",
    "..",
    "",
    "con",
    "NUL.x",
    "pot.",
    "_pot",
    "洞",
    "穴",
    long,
    `${long}y`,
  ];
  const folders = ids.map(caveFolder);
  expect(new Set(folders).size).toBe(ids.length);
  for (const folder of folders) expect(folder).toMatch(/^caves\/(?!(con|nul)\/)[a-z\d][a-z\d_-]{0,80}\/$/);
  expect(ids.map(cavePageFile).every(isPublishedPath)).toBe(true);
  expect(caveFolder("1623-264")).toBe("caves/1623-264/");
  const lookalike = caveFolder("Pot").split("/")[1] ?? "";
  expect(caveFolder(lookalike)).not.toBe(caveFolder("Pot"));
});
