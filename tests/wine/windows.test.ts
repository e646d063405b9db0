// The installed package, run by Windows' Node. What it prints and writes is held to what Linux's does.
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { runCli } from "../support/cli";
import { emptyDatabase } from "../support/database";
import { DEMO, tempFolder, textsIn } from "../support/repository";
import {
  DLLS_OFF,
  DRIVE_C,
  FOLDER,
  runQmtrack,
  setUpWindows,
  shutDown,
  startQmtrack,
  windowsPath,
} from "./wine";

const EDITED = "caves-4810/2/meander.svx";
const NEW_LEAD = ";QM9\tA\tmeander.22\t-\tSchöner Schacht";
/** Wine has no Survex or Therion either, so both systems read the demo's .3d files. */
const NO_PROGRAMS = { env: { PATH: "" } };
const PATIENCE = { timeout: 120_000, interval: 250 };

/** The demo, with Windows' line endings in the file that is edited. */
function surveys(name: string) {
  const root = join(FOLDER, name);
  cpSync(DEMO, root, { recursive: true });
  edit(root, (text) => text.replaceAll("\n", "\r\n"));
  return root;
}

function edit(root: string, change: (text: string) => string) {
  writeFileSync(join(root, EDITED), change(readFileSync(join(root, EDITED), "utf8")));
}

beforeAll(setUpWindows);

test("list prints what it prints on Linux", async () => {
  const root = surveys("für list");
  const { status, stdout, stderr } = await runQmtrack(["list", windowsPath(root), "--format", "json"]);
  expect(status, stderr).toBe(0);
  expect(stdout).toContain(EDITED);
  expect(stdout).toBe((await runCli(["list", root, "--format", "json"], NO_PROGRAMS)).stdout);
});

test("check finds the same faults, and fails", async () => {
  const root = surveys("für check");
  edit(root, (text) => `${text}*include nowhere\r\n`);
  const { status, stdout } = await runQmtrack(["check", basename(root)]);
  expect(stdout).toContain("nowhere");
  expect(status).toBe(1);
  expect(stdout.replaceAll("\\", "/")).toBe(
    (await runCli(["check", basename(root)], { ...NO_PROGRAMS, cwd: FOLDER })).stdout,
  );
});

test("publish writes the same site, and again over it", async () => {
  const [root, out, onLinux] = [surveys("für publish"), join(FOLDER, "öffentliche Seite"), tempFolder()];
  for (const time of ["first", "second"]) {
    const { status, stderr } = await runQmtrack([
      "publish",
      windowsPath(root),
      windowsPath(out),
      "--positions",
    ]);
    expect(status, `${time}: ${stderr}`).toBe(0);
  }
  await runCli(["publish", root, onLinux, "--positions"], NO_PROGRAMS);
  const undated = (folder: string) =>
    Object.entries(textsIn(folder)).map(([name, text]) => [
      name,
      text.replace(/\d{4}-\d\d-\d\d[T ][\d:.]+/g, ""),
    ]);
  expect(Object.keys(textsIn(out))).toContain("index.html");
  expect(undated(out)).toEqual(undated(onLinux));
});

test("serve shows a saved edit and takes a tick, and apply writes the tick", async () => {
  const root = surveys("für serve");
  const env = { DATABASE_URL: await emptyDatabase() };
  const server = startQmtrack(["serve", windowsPath(root), "--port", "0"], env);
  onTestFinished(shutDown);
  const address = () => {
    const { stdout, stderr } = server.printed();
    expect(stdout, stderr).toMatch(/^http:\S+\n/);
    return stdout.trim();
  };
  const failed = server.ended.then(({ stderr }) => Promise.reject(new Error(`serve ended:\n${stderr}`)));
  const url = await Promise.race([vi.waitFor(address, PATIENCE), failed]);
  const search = async (words: string) => (await (await fetch(`${url}/api/qms?q=${words}`)).json()).qms;
  const placed = [{ position: expect.any(Object), depth: expect.any(Number) }];
  await expect.poll(() => search("Roof widens into a tube"), PATIENCE).toMatchObject(placed);

  edit(root, (text) => text.replace(";QM5", `${NEW_LEAD}\r\n;QM5`));
  // Well before the two minutes after which the worker reads the files unasked.
  await expect.poll(() => search("Schöner Schacht"), { timeout: 30_000 }).toHaveLength(1);
  const [{ id, cave }] = await search("Schöner Schacht");
  const body = JSON.stringify({ type: "tick", outcome: "dead-end", by: "Zoë" });
  expect((await fetch(`${url}/api/qms/${id}/events`, { method: "POST", body })).status).toBe(201);
  const page = await (await fetch(`${url}/qm/${id}`)).text();
  expect(page).toContain("Schöner Schacht");
  const script = /\/_next\/static\/[^"]+\.js/.exec(page)![0];
  for (const route of ["/", script, "/icon.svg", "/map", "/qms.gpx"])
    expect((await fetch(url + route)).status, route).toBe(200);
  for (const route of ["/field", `/cave/${cave}/offline.html`])
    expect(await (await fetch(url + route)).text(), route).toContain("addEventListener");

  const before = textsIn(root);
  const { status, stderr } = await runQmtrack(["apply", windowsPath(root)], env);
  expect(status, stderr).toBe(0);
  const after = textsIn(root);
  expect(after[EDITED]).toMatch(/;QM9\tA\tmeander\.22\tmeander\.22\tSchöner Schacht/);
  expect(after[EDITED]).toContain("Zoë");
  expect(after[EDITED]).not.toMatch(/[^\r]\n/);
  expect({ ...after, [EDITED]: "" }).toEqual({ ...before, [EDITED]: "" });
  await expect
    .poll(async () => (await fetch(`${url}/api/qms/${id}`)).json(), { timeout: 30_000 })
    .toMatchObject({ status: "completed", pending: null });
});

test("a cavern.exe in Program Files is run", async () => {
  const installed = join(DRIVE_C, "Program Files (x86)", "Survex");
  mkdirSync(installed);
  onTestFinished(() => rmSync(installed, { recursive: true }));
  // Node stands in for it, and refuses cavern's options.
  copyFileSync(join(FOLDER, "node.exe"), join(installed, "cavern.exe"));
  const { stderr } = await runQmtrack(["list", windowsPath(surveys("für cavern")), "--format", "gpx"]);
  expect(stderr).toMatch(/cavern failed \(.*Survex.cavern\.exe: bad option/);
});

test("without the Visual C++ runtime, the embedded PostgreSQL says what to install", async () => {
  const { status, stderr } = await runQmtrack(["ingest", windowsPath(surveys("für initdb"))], {
    WINEDLLOVERRIDES: `${DLLS_OFF};vcruntime140=d`,
  });
  expect(stderr).toMatch(/VCRUNTIME140\.dll.*0xC0000135.*Visual C\+\+ Redistributable/);
  expect(status).toBe(2);
});
