import { readRepository } from "../../analysis/repository/read";
import type { Reading } from "../../analysis/repository/reading";
import { type Problem, problem } from "../../base/problems/problem";
import type { ReadCache } from "../../formats/files/cache";
import type { ShownRemark } from "../../model/history/remark-decision";
import type { SourceQm } from "../../model/qm/qm";
import { type Db, inTransaction, inUndoneTransaction, type Tx } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { causeOf } from "../../store/database/outage";
import { refreshStatistics } from "../../store/database/statistics";
import { ingestStatus, markIngestEnded } from "../../store/queries/ingest-status";
import { saveDrawnPictures } from "../../store/queries/pictures";
import { saveProblems, type StoredProblem } from "../../store/queries/problems";
import { countOpenQms } from "../../store/queries/qms";
import { acceptedQms } from "../../store/queries/remark-decisions";
import { ingestedPath, saveRepository } from "../../store/queries/repository";
import { leavingCaves, saveCaves } from "../../store/queries/save-caves";
import { doubtfulSources } from "../../store/queries/sources";
import { saveSurveys } from "../../store/queries/surveys";
import { mergeTallies } from "../../store/queries/tally";
import { saveUnlisted } from "../../store/queries/unlisted";
import { holdBack } from "./held";
import { storeMentions } from "./mentions";
import { type Changes, type Reconciled, reconcileQms } from "./reconcile";
import { checkSameRepository, ForeignRepositoryError } from "./same-repository";
import { english } from "../../base/languages/catalogues";
import { doubtText } from "../../model/history/doubt-text";

export interface IngestSummary extends Changes {
  qms: number;
  open: number;
  files: string[];
  folders: string[];
  problems: Problem[];
  /** For the geometry that follows. */
  reading: Reading;
  remarks: ShownRemark[];
  /** Tells whether any other ingest has come since. */
  finishedAt: string;
}

export interface IngestOptions {
  cache?: ReadCache;
  /** This process's last ingest, and the only files that were saved since, as absolute paths. */
  since?: { last: IngestSummary; saved: readonly string[] };
  /** Is given the reading before it is stored. An ingest that meets a deadlock starts again, with another. */
  onRead?: (reading: Reading) => void;
}

async function problemsOf(tx: Tx, reading: Reading, ids: Map<SourceQm, string>): Promise<StoredProblem[]> {
  const key = ({ file, line, code }: Problem): string => `${file}:${line}:${code}`;
  const owners = new Map(
    reading.qms.flatMap((qm) => qm.problems.map((own) => [key(own), ids.get(qm)] as const)),
  );
  const doubts = (await doubtfulSources(tx)).map(({ id, lead, doubt }) => ({
    ...problem("doubtful-match", lead, doubtText(doubt ?? "", english())),
    qmId: id,
  }));
  return [
    ...reading.problems.map((found) => ({ ...found, qmId: owners.get(key(found)) ?? null })),
    ...doubts,
  ];
}

async function storeQmsAndSurveys(tx: Tx, reading: Reading, last?: IngestSummary): Promise<Reconciled> {
  const ingestedBefore = await ingestedPath(tx);
  const leaving = await leavingCaves(tx, reading.caves);
  const reconciled = await reconcileQms(tx, reading, ingestedBefore === null);
  checkSameRepository(ingestedBefore, reading, reconciled);
  await mergeTallies(tx);
  if (reading.surveys !== last?.reading.surveys) await saveSurveys(tx, reading.surveys);
  await saveCaves(tx, reading.caves, leaving);
  return reconciled;
}

/** A QM that was made from a remark accounts for that one, and must hide no other that is like it. */
async function withoutAccepted(tx: Tx, qms: SourceQm[], ids: Map<SourceQm, string>): Promise<SourceQm[]> {
  const accepted = await acceptedQms(tx);
  return qms.filter((qm) => !accepted.has(ids.get(qm) ?? ""));
}

async function store(
  tx: Tx,
  asRead: Reading,
  { cache, onRead }: IngestOptions = {},
  last?: IngestSummary,
): Promise<IngestSummary> {
  const { reading, kept } = await holdBack(tx, asRead);
  onRead?.(reading);
  // Remarks are judged while PostgreSQL writes the QMs.
  const storing = storeQmsAndSurveys(tx, reading, last);
  const remarks = await reading.unlisted(storing.then(({ ids }) => withoutAccepted(tx, asRead.qms, ids)));
  const { ids, ...changes } = await storing;
  await saveUnlisted(tx, remarks, last?.remarks);
  const pictures = await reading.pictures();
  await saveDrawnPictures(tx, new Map(Array.from(ids, ([qm, id]) => [id, pictures.get(qm)])));
  const qms = [...reading.qms, ...kept.keys()];
  const described = await storeMentions(tx, { ...reading, qms }, new Map([...ids, ...kept]), cache);
  const problems = await problemsOf(tx, reading, ids);
  for (const found of described.problems) problems.push({ ...found, qmId: null });
  await saveProblems(tx, problems);
  await saveRepository(tx, {
    path: reading.root,
    grades: reading.grades,
    language: reading.language ?? null,
  });
  return {
    finishedAt: await markIngestEnded(tx, null),
    remarks,
    ...changes,
    qms: qms.length,
    open: await countOpenQms(tx),
    files: reading.files,
    folders: [...reading.folders, ...described.folders],
    problems,
    reading,
  };
}

/** Reads only the saved files where that gives the same, and else all. */
async function readAndStore(tx: Tx, path: string, options: IngestOptions): Promise<IngestSummary> {
  const { cache, since } = options;
  // Another process may have read changes that this one has not been told of yet.
  const isNewest = since && since.last.finishedAt === (await ingestStatus(tx)).finishedAt;
  const amended = isNewest && since.last.reading.afterSaving(since.saved);
  if (amended) return store(tx, amended, options, since.last);
  return store(tx, await readRepository(path, { confined: true, cache }), options);
}

/** Reads the repository into the database, as one transaction. A failure changes nothing but the ingest status. */
export async function ingestOnce(db: Db, path: string, options: IngestOptions = {}): Promise<IngestSummary> {
  try {
    const summary = await inTransaction(db, async (tx) => {
      // Reading under the lock keeps an older reading from overwriting a newer one.
      await lockIngest(tx);
      return readAndStore(tx, path, options);
    });
    const written = summary.added + summary.changed + summary.removed;
    await refreshStatistics(db, written, ["Qm", "QmSource", "Tally", "Survey", "Cave"]);
    return summary;
  } catch (error) {
    if (error instanceof ForeignRepositoryError) throw error;
    // If the database is what failed, this fails too, and the first error is the one to tell.
    await markIngestEnded(db, causeOf(error)).catch(() => undefined);
    throw error;
  }
}

/**
 * Gives `look` the database as an ingest would leave it, and then undoes that ingest. So the files may be those of
 * another clone or branch, and still leave no trace in any QM's history.
 */
export async function previewIngest<T>(db: Db, reading: Reading, look: (tx: Tx) => Promise<T>): Promise<T> {
  return inUndoneTransaction(db, async (tx) => {
    await lockIngest(tx);
    await store(tx, reading);
    return look(tx);
  });
}
