import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command, Option } from "commander";
import { holdPostgres } from "../lib/postgres/embedded";
import { createScratchDatabase } from "../lib/postgres/scratch-database";
import { packageFile } from "../lib/server/package-files";
import { catchStopSignals } from "../lib/server/stop-signals";
import { type Bench, type Measurement, type Row, Skipped } from "./measurement";
import { measureContinuations } from "./measurements/continuations";
import { measureFirstIngest } from "./measurements/first-ingest";
import { measureGeometry } from "./measurements/geometry";
import { measureList } from "./measurements/list";
import { measureMapPayload } from "./measurements/map-payload";
import { measureSavedEdit } from "./measurements/saved-edit";

const MEASUREMENTS: Record<string, Measurement> = {
  list: measureList,
  "first-ingest": measureFirstIngest,
  geometry: measureGeometry,
  "saved-edit": measureSavedEdit,
  "map-payload": measureMapPayload,
  continuations: measureContinuations,
};

function formatRow({ work, value, aim, unit, detail }: Row): string {
  const verdict = `${value <= aim ? "meets" : "MISSES"} ${aim}${unit}`;
  return `${work.padEnd(44)}${`${value.toFixed(2)}${unit}`.padEnd(11)}${verdict.padEnd(16)}${detail}`;
}

async function measure(name: string, measurement: Measurement, bench: Omit<Bench, "onEnd">): Promise<void> {
  const stops: (() => Promise<unknown>)[] = [];
  try {
    const rows = await measurement({ ...bench, onEnd: (stop) => stops.unshift(stop) });
    for (const row of rows) console.log(formatRow(row));
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    console.log(`${name.padEnd(44)}skipped: ${error.message}`);
  } finally {
    for (const stop of stops) await stop();
  }
}

const command = new Command("npm run bench --")
  .addArgument(
    new Argument("[measurements...]", "which to run (default: all)").choices(Object.keys(MEASUREMENTS)),
  )
  .addOption(
    new Option("--corpus <dir>", "the folder of survey repositories")
      .env("QMTRACK_CORPUS")
      .default(packageFile("..", "shared", "corpus")),
  )
  .option("--tree <dir>", "the repository to measure on, relative to the corpus", "loser")
  .option("--top-file <file>", "the file that cavern is given, relative to the repository", "1623.svx")
  .option(
    "--therion-file <file>",
    "the file that therion is given, relative to the corpus",
    "migovec/system_migovec.th",
  )
  .option("--runs <number>", "how many times to repeat each measurement", "7")
  .parse();
const options = command.opts<{
  corpus: string;
  tree: string;
  topFile: string;
  therionFile: string;
  runs: string;
}>();
const tree = resolve(options.corpus, options.tree);
const topFile = resolve(tree, options.topFile);
const runs = Number(options.runs);
if (!existsSync(topFile)) command.error(`${topFile} does not exist. See --corpus, --tree and --top-file.`);
if (!Number.isInteger(runs) || runs < 1) command.error("--runs takes a whole number above 0.");

const signals = catchStopSignals();
const folder = mkdtempSync(join(tmpdir(), "qmtrack-bench-"));
const postgres = await holdPostgres(join(folder, "data"));
try {
  console.log(`${tree}, medians of ${runs} runs`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
  void signals.received.then((status) => (process.exitCode = status));
  for (const [name, measurement] of Object.entries(MEASUREMENTS)) {
    if (process.exitCode || (command.args.length > 0 && !command.args.includes(name))) continue;
    await measure(name, measurement, {
      tree,
      topFile,
      therionFile: resolve(options.corpus, options.therionFile),
      runs,
      tempFolder: () => mkdtempSync(join(folder, "t-")),
      emptyDatabase: () => createScratchDatabase(postgres.url),
    });
  }
} finally {
  await postgres.release();
  rmSync(folder, { recursive: true, force: true });
}
