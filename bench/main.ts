import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command, Option } from "commander";
import { holdPostgres } from "../lib/store/postgres/embedded";
import { createScratchDatabase } from "../lib/store/postgres/scratch-database";
import { packageFile } from "../lib/base/package-files";
import { catchStopSignals } from "../lib/server/processes/stop-signals";
import { type Bench, type Measurement, type Repository, type Row, Skipped } from "./measurement";
import { measureContinuations } from "./measurements/continuations";
import { measureCrowd } from "./measurements/crowd";
import { measureFieldCopy } from "./measurements/field-copy";
import { measureFirstIngest } from "./measurements/first-ingest";
import { measureGeometry } from "./measurements/geometry";
import { measureGrowth } from "./measurements/growth";
import { measureInstalledSize } from "./measurements/installed-size";
import { measureList } from "./measurements/list";
import { measureListPictures } from "./measurements/list-pictures";
import { measureManyQms } from "./measurements/many-qms";
import { measureMapPayload } from "./measurements/map-payload";
import { measurePublish } from "./measurements/publish";
import { measureSavedEdit, measureSavedEditTenfold } from "./measurements/saved-edit";
import { measureScript } from "./measurements/script";
import { measureSvx2qm } from "./measurements/svx2qm";
import { measureTestSuite } from "./measurements/test-suite";
import { makeTenfold } from "./tenfold";

const MEASUREMENTS: Record<string, Measurement> = {
  list: measureList,
  "first-ingest": measureFirstIngest,
  geometry: measureGeometry,
  publish: measurePublish,
  "saved-edit": measureSavedEdit,
  "map-payload": measureMapPayload,
  continuations: measureContinuations,
  svx2qm: measureSvx2qm,
  growth: measureGrowth,
  "saved-edit-10x": measureSavedEditTenfold,
  "many-qms": measureManyQms,
  crowd: measureCrowd,
  script: measureScript,
  "field-copy": measureFieldCopy,
  "list-pictures": measureListPictures,
  "installed-size": measureInstalledSize,
  "test-suite": measureTestSuite,
};

/** Too slow to be part of every run. */
const ONLY_WHEN_NAMED = ["test-suite"];

function formatRow({ work, value, aim, unit, detail }: Row): string {
  const verdict = aim === undefined ? "" : `${value <= aim ? "meets" : "MISSES"} ${aim}${unit}`;
  return `${work.padEnd(48)}${`${value.toFixed(2)}${unit}`.padEnd(11)}${verdict.padEnd(16)}${detail}`;
}

async function measure(name: string, measurement: Measurement, bench: Omit<Bench, "onEnd">): Promise<void> {
  const stops: (() => Promise<unknown>)[] = [];
  try {
    const rows = await measurement({ ...bench, onEnd: (stop) => stops.unshift(stop) });
    for (const row of rows) console.log(formatRow(row));
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    console.log(`${name.padEnd(48)}skipped: ${error.message}`);
  } finally {
    for (const stop of stops) await stop();
  }
}

const command = new Command("npm run bench --")
  .addArgument(
    new Argument(
      "[measurements...]",
      `which to run (default: all but ${ONLY_WHEN_NAMED.join(", ")})`,
    ).choices(Object.keys(MEASUREMENTS)),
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
  .addOption(new Option("--svx2qm <file>", "the path of svx2qm.py").env("QMTRACK_SVX2QM"))
  .addOption(new Option("--python <program>", "what runs svx2qm.py").env("QMTRACK_PYTHON").default("python3"))
  .option("--runs <number>", "how many times to repeat each measurement", "7")
  .parse();
const options = command.opts<{
  corpus: string;
  tree: string;
  topFile: string;
  therionFile: string;
  svx2qm?: string;
  python: string;
  runs: string;
}>();
const tree = resolve(options.corpus, options.tree);
const topFile = resolve(tree, options.topFile);
const runs = Number(options.runs);
if (!existsSync(topFile)) command.error(`${topFile} does not exist. See --corpus, --tree and --top-file.`);
if (!Number.isInteger(runs) || runs < 1) command.error("--runs takes a whole number above 0.");

const signals = catchStopSignals();
const folder = mkdtempSync(join(tmpdir(), "qmtrack-bench-"));
let tenfold: Repository | undefined;
const postgres = await holdPostgres(join(folder, "data"));
try {
  console.log(`${tree}, medians of ${runs} runs`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
  void signals.received.then((status) => (process.exitCode = status));
  for (const [name, measurement] of Object.entries(MEASUREMENTS)) {
    const isWanted = command.args.length > 0 ? command.args.includes(name) : !ONLY_WHEN_NAMED.includes(name);
    if (process.exitCode || !isWanted) continue;
    await measure(name, measurement, {
      tree,
      topFile,
      therionFile: resolve(options.corpus, options.therionFile),
      tenfold: () => (tenfold ??= makeTenfold({ tree, topFile }, join(folder, "tenfold"))),
      svx2qm: { script: options.svx2qm && resolve(options.svx2qm), python: options.python },
      runs,
      tempFolder: () => mkdtempSync(join(folder, "t-")),
      emptyDatabase: () => createScratchDatabase(postgres.url),
    });
  }
} finally {
  await postgres.release();
  rmSync(folder, { recursive: true, force: true });
}
