import { setTimeout as sleep } from "node:timers/promises";
import { english } from "../../base/languages/catalogues";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import type { Db } from "../../store/database/client";
import { causeOf } from "../../store/database/outage";
import { listCaves } from "../../store/queries/caves";
import { geometryState } from "../../store/queries/geometry";
import { ingestStatus, type IngestStatus, isGeometryAwaited } from "../../store/queries/ingest-status";
import { countProblems } from "../../store/queries/problems";
import { countOpenQms } from "../../store/queries/qms";
import { isWatched, STAGES, withProgress } from "./progress";

const POLL_MS = 250;

export interface Served {
  address: string;
  isDemo: boolean;
  isShared: boolean;
}

function isNpmStart(): boolean {
  return process.env.npm_lifecycle_event === "start";
}

/** The log of a service or script has no use for a welcome. */
export function wantsWelcome(): boolean {
  return isWatched() || isNpmStart();
}

async function positionsLine(db: Db): Promise<string> {
  const { advice } = await geometryState(db);
  if (!advice) return "Positions are known, so the maps are there.";
  return ["There are no positions or maps.", english().say(advice), advice.quoted ?? []].flat().join(" ");
}

async function welcomeLines(db: Db, { address, isDemo, isShared }: Served): Promise<string[]> {
  const caves = (await listCaves(db)).filter(({ open, completed }) => open + completed > 0);
  const [open, problems] = [await countOpenQms(db), await countProblems(db)];
  const qms = caves.length > 0 ? `${counted(open, "open QM")} in ${counted(caves.length, "cave")}` : "no QMs";
  const command = isNpmStart() ? "npm start --" : "qmtrack serve";
  const next = [
    `Open ${address} in a browser.`,
    caves.length === 0 && `Look for leads in the surveyors' remarks at ${address}/unlisted`,
    problems > 0 && `See what to mend in the files at ${address}/problems`,
    isDemo && `Serve your own surveys with: ${command} PATH/TO/SURVEYS`,
    !isShared && "Let phones in: set QMTRACK_PASSPHRASE, and add --host 0.0.0.0",
  ];
  return [
    "",
    `Found ${qms}, and ${problems > 0 ? counted(problems, "problem") : "no problems"}.`,
    await positionsLine(db),
    "",
    "Next:",
    ...next.flatMap((step) => (step ? `  ${step}` : [])),
  ];
}

async function followFirstIngest(db: Db, signal: AbortSignal): Promise<void> {
  const waitWhile = async (isSo: () => Promise<boolean>): Promise<void> => {
    // A database that is being restarted will answer again.
    while (await isSo().catch(() => true)) await sleep(POLL_MS, undefined, { signal });
  };
  const state = async (): Promise<IngestStatus["state"]> => (await ingestStatus(db)).state;
  await withProgress(STAGES.reading, () => waitWhile(async () => (await state()) === "running"));
  // The worker says why an ingest failed, and tries again.
  await waitWhile(async () => (await state()) !== "idle");
  await withProgress(STAGES.positions, () => waitWhile(() => isGeometryAwaited(db)));
}

/** Shows the progress of the worker's first ingest and geometry, and then what they found and what to do next. */
export function welcome(db: Db, served: Served): { stop(): Promise<void> } {
  const stopping = new AbortController();
  void followFirstIngest(db, stopping.signal)
    .then(() => welcomeLines(db, served))
    .then((lines) => console.error(lines.map(printable).join("\n")))
    .catch((error: unknown) => {
      if (!stopping.signal.aborted) console.error(`qmtrack: cannot say what was found: ${causeOf(error)}`);
    });
  return { stop: async () => stopping.abort() };
}
