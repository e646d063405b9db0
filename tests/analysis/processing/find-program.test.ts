import { chmodSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { adviceWithoutPositions } from "../../../lib/analysis/processing/advice";
import { findProcessor } from "../../../lib/analysis/processing/find-program";
import { english } from "../../../lib/base/languages/catalogues";
import { CAVERN } from "../../../lib/formats/survex/tool";
import { THERION_TOOL } from "../../../lib/formats/therion/tool";
import { runCli } from "../../support/cli";
import { DEMO, makeRepository, tempFolder } from "../../support/repository";

beforeEach(() => {
  vi.stubEnv("PATH", tempFolder()).stubEnv("QMTRACK_CAVERN", undefined).stubEnv("QMTRACK_THERION", undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Makes a disk that holds one program, and has qmtrack take it for that of another system. */
function install(platform: NodeJS.Platform, file: string) {
  const disk = makeRepository({ [file]: "" });
  chmodSync(join(disk, file), 0o755);
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.stubEnv("HOME", disk)
    .stubEnv("ProgramFiles", join(disk, "Program Files"))
    .stubEnv("ProgramFiles(x86)", join(disk, "Program Files (x86)"))
    .stubEnv("LOCALAPPDATA", join(disk, "AppData/Local"));
  return join(disk, file);
}

const advice = (...formats: string[]) => english().say(adviceWithoutPositions(formats));

test.each([
  ["win32", "Program Files/Survex/cavern.exe", CAVERN],
  ["win32", "Program Files (x86)/Survex/cavern.exe", CAVERN],
  ["win32", "AppData/Local/Programs/Survex/cavern.exe", CAVERN],
  ["win32", "Program Files/Therion/therion.exe", THERION_TOOL],
  ["darwin", "Applications/Survex/cavern", CAVERN],
  ["darwin", "Applications/Aven.app/Contents/MacOS/cavern", CAVERN],
] as const)("on %s, %s is found off the PATH", (platform, file, tool) => {
  const path = install(platform, file);
  expect(findProcessor(tool)).toBe(path);
});

test("the PATH comes first", () => {
  const chosen = install("win32", "tools/cavern.exe");
  install("win32", "Program Files/Survex/cavern.exe");
  vi.stubEnv("PATH", dirname(chosen));
  expect(findProcessor(CAVERN)).toBe(chosen);
});

test("a setting may be quoted, lack .exe, or give the folder", () => {
  const path = install("win32", "my tools/cavern.exe");
  for (const given of [path, `"${path}" `, path.replace(".exe", ""), dirname(path)]) {
    vi.stubEnv("QMTRACK_CAVERN", given);
    expect(findProcessor(CAVERN)).toBe(path);
  }
});

test("advice names only the program of the data, and only if it is lacking", () => {
  expect(advice("therion")).toMatch(/^Install Therion where/);
  vi.stubEnv("QMTRACK_THERION", process.execPath);
  expect(advice("therion")).not.toMatch(/install|survex/i);
  expect(advice("therion", "survex")).toMatch(/^Install Survex where/);
});

test.each([
  ["survex", CAVERN],
  ["therion", THERION_TOOL],
])("a setting for %s that points at nothing is named, and no other copy is run", (format, tool) => {
  install("win32", `Program Files/${tool.product}/${tool.name}.exe`);
  vi.stubEnv(tool.setting, "/home/wren/gone");
  expect(findProcessor(tool)).toBeUndefined();
  expect(advice(format)).toMatch(new RegExp(`^The setting ${tool.setting} points at no program`));
  expect(advice(format)).not.toMatch(/install|wren/i);
});

test("a command names such a setting even where a .3d stands in", async () => {
  const { status, stderr } = await runCli(["list", DEMO, "--format", "geojson"], {
    env: { QMTRACK_CAVERN: "/gone/cavern" },
  });
  expect(status).toBe(0);
  expect(stderr).toContain("QMTRACK_CAVERN is set to /gone/cavern, where there is no program");
});
