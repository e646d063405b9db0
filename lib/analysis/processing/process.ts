import { resolve } from "node:path";
import { gatherKind } from "../../base/problems/gather";
import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import { splitLines } from "../../base/text/lines";
import { RepositoryFiles } from "../../formats/files/files";
import type { Program, ReadyModel, TopFile } from "../../formats/interface/processing";
import { FOUND, type StoredSurvey } from "../geometry/processed-survey";
import type { Reading } from "../repository/reading";
import { withGapsFilled } from "./fill-gaps";
import { type FoundModel, ModelFinder } from "./found-model";
import { withOwnSurveys } from "./own-surveys";
import { type RunLimits, runProcessor } from "./run-processor";
import { findProcessor, isMisdirected } from "./find-program";

export interface ProcessOptions extends RunLimits {
  /** What the last call gave. Left out where the results will not be kept, which spares digesting the data. */
  previous?: StoredSurvey[];
  /** Run no program on data that leads out of the repository. */
  confined: boolean;
  /** Called before each top-level file, counting from 0. */
  onTopFile?: (file: string, index: number, total: number) => void;
}

/** A top-level file, with the digest that its data had before any program ran on it. */
type DigestedTop = TopFile & { digest: string };

/** Comments move lines without changing the data, so a kept message goes to the nearest line that it quotes. */
function relocated(kept: Problem, root: string, { commentMark }: Program): Problem {
  const data = (text: string): string => text.split(commentMark, 1)[0]!.trim();
  const quoted = data(kept.text ?? "");
  if (quoted === "") return kept;
  const lines = splitLines(new RepositoryFiles(root).text(resolve(root, kept.file))?.text ?? "");
  const [line = kept.line] = lines
    .flatMap((text, i) => (data(text) === quoted ? [i + 1] : []))
    .sort((a, b) => Math.abs(a - kept.line) - Math.abs(b - kept.line));
  return { ...kept, line };
}

function isStaleness({ code }: Problem): boolean {
  return code === "stale-3d";
}

/** What a program makes of `top`, or made of the same data before. Failing that, the bytes are those of `before`. */
async function attempt(
  top: DigestedTop,
  before: StoredSurvey | undefined,
  reading: Reading,
  options: ProcessOptions,
  find: () => FoundModel | null,
): Promise<StoredSurvey> {
  const { file, prefix, program, digest } = top;
  const kept = {
    top: file,
    prefix,
    bytes: before?.bytes ?? new Uint8Array(),
    source: before?.source ?? FOUND,
  };
  const [tried, untried] = [`${digest} ${program.name}`, digest];
  if (before?.digest === tried) {
    const problems = before.problems.filter((each) => before.source !== FOUND || !isStaleness(each));
    return {
      ...kept,
      digest: tried,
      problems: problems.map((each) => relocated(each, reading.root, program)),
    };
  }
  const path = findProcessor(program);
  if (!path) return { ...kept, digest: untried, problems: [] };
  if (options.confined && top.escape) return { ...kept, digest: untried, problems: [top.escape] };
  const result = await runProcessor(path, top, reading, options);
  if (!("bytes" in result))
    return { ...kept, digest: result.lasting ? tried : untried, problems: result.problems };
  const { bytes, problems } = result;
  const made = { ...kept, bytes, source: program.name, digest: tried, problems };
  if (problems.length === 0) return made;
  return withGapsFilled(made, kept.source === FOUND ? find() : kept, top, reading);
}

/** Whether the data has changed since a stored `.3d` was first seen. */
function hasChangedSince(before: StoredSurvey, top: DigestedTop): boolean {
  const sameData = before.digest.startsWith(top.digest);
  const wasAlreadyStale = before.problems.some(isStaleness);
  return !sameData || wasAlreadyStale;
}

/** Puts a `.3d` that was made elsewhere in the place of what no program made here. */
function withFound(
  model: StoredSurvey,
  before: StoredSurvey | undefined,
  top: DigestedTop,
  found: FoundModel | null,
): StoredSurvey {
  if (!found) {
    if (model.bytes.length === 0 || model.problems.length > 0) return model;
    const { setting, product } = top.program;
    const cure = isMisdirected(top.program)
      ? `correct ${setting}, which points at no program`
      : `install ${product}`;
    const message = `positions are those last known, and may be out of date; ${cure}, or add a .3d of this file`;
    return { ...model, problems: [problem("stale-3d", { file: top.file, line: 0 }, message)] };
  }
  const seen = before !== undefined && Buffer.compare(before.bytes, found.bytes) === 0;
  const changed = seen ? hasChangedSince(before, top) : null;
  const bytes = seen ? before.bytes : found.bytes;
  return {
    ...model,
    bytes,
    prefix: found.prefix ?? model.prefix,
    source: FOUND,
    problems: [...model.problems, ...found.staleness(changed)],
  };
}

function asStored({ file, prefix, bytes }: ReadyModel, previous: StoredSurvey[]): StoredSurvey {
  const same = previous.find((each) => each.top === file && Buffer.compare(each.bytes, bytes) === 0);
  return { top: file, prefix, bytes: same?.bytes ?? bytes, source: FOUND, digest: "", problems: [] };
}

/** A repository of many small projects may have dozens that fail. Each error is still told at its own line. */
function withFailuresGathered(problems: Problem[]): Problem[] {
  const isFailure = ({ code, line }: Problem): boolean => code === "not-processed" && line === 0;
  const failures = problems.filter(isFailure);
  const gathered = gatherKind(
    failures,
    ([first, ...others]) =>
      `${first?.message}; ${counted(others.length, "more top-level file")} could not be processed in full either`,
  );
  return gathered === failures ? problems : [...gathered, ...problems.filter((each) => !isFailure(each))];
}

/**
 * Brings the `.3d` of each top-level file up to date. Store all the `models`, those with no bytes too, and pass them
 * back as `previous`: bytes that have not changed are then the very same array. It rejects only when aborted.
 */
export async function processSurveys(
  reading: Reading,
  options: ProcessOptions,
): Promise<{ models: StoredSurvey[]; problems: Problem[] }> {
  const finder = new ModelFinder(reading, options.confined);
  const { previous = [] } = options;
  const tops = (await reading.processable.topFiles()).map((top): DigestedTop => ({
    ...top,
    digest: options.previous ? top.dataDigest() : "",
  }));
  const models: StoredSurvey[] = [];
  const held = new Set(reading.held);
  for (const [index, top] of tops.entries()) {
    options.signal?.throwIfAborted();
    options.onTopFile?.(top.file, index, tops.length);
    const before = previous.find((each) => each.top === top.file);
    if (before && top.files.some((file) => held.has(file))) {
      models.push(before);
      continue;
    }
    const find = (): FoundModel | null => finder.find(top, top === tops[0]);
    const model = await attempt(top, before, reading, options, find);
    const wasRun = model.digest !== top.digest || model.problems.length > 0;
    const isOwn = model.source !== FOUND && wasRun;
    models.push(isOwn ? model : withFound(model, before, top, find()));
  }
  const ready = reading.processable.readyModels();
  const isGone = (top: string): boolean => ![...tops, ...ready].some(({ file }) => file === top);
  const isUnreadable = (top: string): boolean =>
    held.has(top) || reading.unreadable.some((each) => `${top}/`.startsWith(`${each}/`));
  const unreadable = previous.filter(({ top }) => isGone(top) && isUnreadable(top));
  // Top-level files that share a faulty file each report its errors.
  const problems = [...models.flatMap((model) => model.problems), ...finder.problems];
  const distinct = new Map(problems.map((each) => [`${each.file}\n${each.line}\n${each.message}`, each]));
  return {
    models: [
      ...withOwnSurveys(models, tops, reading.qms),
      ...ready.map((model) => asStored(model, previous)),
      ...unreadable,
    ],
    problems: withFailuresGathered([...distinct.values()]),
  };
}
