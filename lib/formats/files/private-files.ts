import { existsSync } from "node:fs";
import path, { type PlatformPath } from "node:path";

/** What marks a `--data` folder. */
export const DATABASE_SECRET = "postgres.secret";

const SURVEY_DATA = /\.(?:svx|th[2m]?|3d)$/i;

/** Whether a file under `root` is the machine's and not the survey's: hidden like `.git/config`, or in a `--data` folder. */
export function isPrivate(root: string, file: string): boolean {
  if (SURVEY_DATA.test(file)) return false;
  const steps = path.relative(root, file).split(path.sep);
  if (steps.some((step) => step.startsWith(".")) || /\.env$/i.test(file)) return true;
  // The repository may itself be the data folder, and then only the database's own files are private.
  return steps.some(
    (step, i) =>
      /^(?:postgres|backups$)/.test(step) &&
      existsSync(path.join(root, ...steps.slice(0, i), DATABASE_SECRET)),
  );
}

/**
 * The folder that a typed path starts from, and its steps from there. `foreign` is true for another drive or a
 * network share than that of `from`: merely listing a share makes Windows sign in to it.
 */
export function stepsOf(
  from: string,
  target: string,
  { dirname, isAbsolute, parse, resolve }: PlatformPath = path,
): { start: string; steps: string[]; foreign: boolean } {
  const typed = target.replaceAll("\\", "/");
  if (!isAbsolute(typed)) return { start: dirname(from), steps: typed.split("/"), foreign: false };
  const [own, named] = [parse(from).root, parse(resolve(dirname(from), typed)).root];
  const foreign = own.toLowerCase() !== named.toLowerCase();
  return { start: foreign ? named : own, steps: typed.slice(parse(typed).root.length).split("/"), foreign };
}
