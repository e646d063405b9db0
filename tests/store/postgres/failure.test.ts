import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { installedVersion, prepareBinaries } from "../../../lib/store/postgres/binaries";
import { holdPostgres } from "../../../lib/store/postgres/embedded";
import { failureReason } from "../../../lib/store/postgres/failure";
import { afterFile } from "../../support/cleanup";
import { tempFolder } from "../../support/repository";

vi.mock("../../../lib/store/postgres/binaries", { spy: true });

/** Puts shell scripts in the place of PostgreSQL's programs, where its account can reach them. */
function standIn(scripts: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "qmtrack-programs-"));
  afterFile(() => rmSync(folder, { recursive: true }));
  chmodSync(folder, 0o755);
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.mocked(prepareBinaries).mockResolvedValue(folder);
}

test.each([0xc0000135, 0xc0000135 | 0])("Windows' status %i says what to install", (exitCode) => {
  expect(failureReason({ exitCode, signalCode: null }, "")).toMatch(
    /VCRUNTIME140\.dll.*0xC0000135.*Visual C\+\+ Redistributable/,
  );
});

test("any other silent ending still gives a reason", () => {
  expect(failureReason({ exitCode: 0xc0000005, signalCode: null }, "")).toContain("status 0xC0000005");
  expect(failureReason({ exitCode: null, signalCode: null }, "")).toContain("did not answer");
});

test.each([
  ["exit 3", "It exited with status 3, and printed nothing."],
  ["kill -KILL $$", "It was ended by SIGKILL."],
  ["echo no locale; exit 1", "no locale"],
])("an initdb that does `%s` is reported", async (initdb, reason) => {
  standIn({ initdb });
  const data = tempFolder();
  await expect(holdPostgres(data)).rejects.toThrow(`Cannot create a database in ${data}:\n${reason}`);
});

test("so is a server that ends without a word", async () => {
  const initdb = `cluster="\${1#--pgdata=}"; mkdir "$cluster"; echo ${installedVersion()} >"$cluster/PG_VERSION"`;
  standIn({ initdb, postgres: "exit 4" });
  await expect(holdPostgres(tempFolder())).rejects.toThrow(/did not start in .*:\nIt exited with status 4/);
});
