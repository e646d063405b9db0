import picomatch from "picomatch";
import { z } from "zod";
import { languageNamed, unknownLanguage } from "../../base/languages/files";
import { messageOf, UserError } from "../../base/problems/user-error";
import type { CodePage } from "../../base/text/code-page";
import { normaliseGrade } from "../../model/qm/grades";
import { splitLines } from "../../base/text/lines";
import { type Config, DATE_ORDERS, SHEET_COLUMNS, type SheetRule, type SheetSettings } from "./config";

const words = z
  .string()
  .trim()
  .min(1)
  .max(1000)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "control characters are not allowed");
const caveId = words.regex(/^[^,/\\]*$/, "a cave id holds no comma or slash");
const list = z.array(words).default([]);

/** The library of code pages loads only for a repository that names one. */
const encoding = words.transform(async (name, context) => {
  const page = (await import("../../base/text/code-page-library")).codePageCalled(name);
  if (page) return page;
  context.addIssue(
    `"${name}" is not an encoding that qmtrack reads; give one such as windows-1250, windows-1251, iso-8859-2 or macintosh`,
  );
  return z.NEVER;
});

const language = words.transform((typed, context) => {
  const known = languageNamed(typed);
  if (!known) context.addIssue(unknownLanguage(typed));
  return known;
});

const oneOrMore = z.preprocess(
  (setting) => (typeof setting === "string" ? [setting] : setting),
  z.array(words).min(1),
);

/** An object whose message for an unknown key lists the right ones. */
function keyed<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `"${issue.keys[0]}" is not one of ${Object.keys(shape).join(", ")}`
        : undefined,
  });
}

const sheet = keyed({
  columns: keyed(Object.fromEntries(SHEET_COLUMNS.map((column) => [column, words.nullish()]))).optional(),
  cave: caveId.optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  doneWords: oneOrMore.optional(),
  openWords: oneOrMore.optional(),
  worksheets: oneOrMore.optional(),
});

/** A path, or a list of paths, stands for sheets with no settings of their own. */
function sheetsByPath(setting: unknown): unknown {
  const paths: unknown[] = [setting].flat();
  const areAllPaths = paths.every((path) => typeof path === "string");
  return areAllPaths ? Object.fromEntries(paths.map((path) => [path, {}])) : setting;
}

const SCHEMA = z.strictObject({
  topFiles: z.array(words).min(1).optional(),
  ignore: list,
  encoding: z
    .preprocess(
      (setting) => (typeof setting === "string" ? { "**": setting } : setting),
      z.record(words, encoding, "give the name of an encoding, or one for each path"),
    )
    .optional(),
  lists: z.preprocess((folders) => (typeof folders === "string" ? [folders] : folders), list),
  sheets: z
    .preprocess(
      sheetsByPath,
      z.record(words, sheet, "give a path, a list of paths, or settings for each path"),
    )
    .optional(),
  descriptions: z
    .preprocess(
      (setting) => (typeof setting === "string" ? { folder: setting } : setting),
      z.strictObject({
        folder: words.transform((folder) => folder.replaceAll("\\", "/")),
        url: words
          .regex(
            /^https?:\/\/[^\s?#/][^\s?#]*$/i,
            "give an address that starts with http:// or https://, with no ? or #",
          )
          .optional(),
      }),
    )
    .optional(),
  processed: z
    .union([words, z.record(words, words)], "give a .3d file, or one for each top-level file")
    .optional(),
  caves: z
    .record(
      caveId,
      z.preprocess(
        (cave) => (typeof cave === "string" ? { name: cave } : cave),
        z.strictObject({
          name: words.optional(),
          paths: list,
          surveys: list,
          merge: list,
          system: caveId.nullish(),
        }),
      ),
    )
    .superRefine((caves, context) => {
      for (const [id, { system }] of Object.entries(caves)) {
        const outer = system ? caves[system]?.system : undefined;
        if (!outer || outer === system) continue;
        const message = `systems do not nest, and "${system}" is in "${outer}"; name one system for both`;
        context.addIssue({ code: "custom", path: [id, "system"], message });
      }
    })
    .default({}),
  grades: z.record(words, words).default({}),
  language: language.optional(),
});

/** Matches each pattern, and all that is inside a folder that it matches. */
function matcher(patterns: string[]): (file: string) => boolean {
  if (patterns.length === 0) return () => false;
  const globs = patterns.map((typed) =>
    typed
      .normalize("NFC")
      .replaceAll("\\", "/")
      .replace(/^\.?\/|\/$/g, ""),
  );
  const matches = picomatch(
    globs.flatMap((glob) => [glob || "**", `${glob}/**`]),
    { nocase: true, dot: true },
  );
  return (file) => matches(file.normalize("NFC"));
}

/** Brackets are common in the names of spreadsheets, so here they stand for themselves. */
function sheetRule([path, settings]: [string, SheetSettings]): SheetRule {
  return { path, settings, fits: matcher([path.replace(/[()[\]{}]/g, "?")]) };
}

/** The longest path that fits a file decides. `**` alone also fits the lists that lie outside the repository. */
function byPath(encodings: Record<string, CodePage | "unicode">): Config["codePageOf"] {
  const weight = (path: string): number => path.replaceAll("*", "").length;
  const rules = Object.entries(encodings)
    .sort(([a], [b]) => weight(a) - weight(b))
    .map(([path, page]) => ({
      fits: path === "**" ? () => true : matcher([path]),
      page: page === "unicode" ? undefined : page,
    }));
  return (file) => rules.findLast(({ fits }) => fits(file))?.page;
}

/** JSON.parse gives a position for only some faults, so this finds the longest start that is merely unfinished. */
function syntaxFaultAt(text: string): number {
  const sound = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      return new RegExp(`^Unexpected end|position ${length}\\b`).test(messageOf(error));
    }
  };
  let [low, high] = [0, text.trimEnd().length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (sound(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Checks the text of a `qmtrack.json`. A fault is a UserError with file, line and cause. */
export async function parseConfig(text: string, path: string): Promise<Config> {
  const fault = (offset: number, cause: string): UserError =>
    new UserError(`${path}:${splitLines(`${text.slice(0, offset)}.`).length}: ${cause}`);

  let json: unknown;
  try {
    json = JSON.parse(text.trim() === "" ? "{}" : text);
  } catch (error) {
    const cause = messageOf(error).split(/ in JSON| at position|, (?:\.\.\.)?"/, 1)[0];
    throw fault(syntaxFaultAt(text), `not valid JSON: ${cause}`);
  }

  const result = await SCHEMA.safeParseAsync(json);
  if (!result.success) {
    const issue = result.error.issues[0]!;
    const keys = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])];
    const offset = keys.reduce<number>(
      (from, key) => Math.max(from, text.indexOf(`"${String(key)}"`, from)),
      0,
    );
    const cause = (issue.code === "invalid_key" && issue.issues[0]?.message) || issue.message;
    const known = issue.code === "unrecognized_keys" && issue.path.length === 0;
    const setting = issue.path.filter((key) => key !== "**").join(".");
    const hint = known ? `; the settings are ${Object.keys(SCHEMA.shape).join(", ")}` : "";
    throw fault(offset, `${setting && `${setting}: `}${cause}${hint}`);
  }

  const { topFiles, ignore, caves, grades } = result.data;
  return {
    topFiles,
    language: result.data.language,
    lists: result.data.lists,
    sheets: result.data.sheets && Object.entries(result.data.sheets).map(sheetRule),
    descriptions: result.data.descriptions,
    processed: result.data.processed,
    ignores: ignore.length > 0 ? matcher(ignore) : undefined,
    codePageOf: result.data.encoding && byPath(result.data.encoding),
    caves: Object.entries(caves).map(([id, { name, paths, surveys, merge, system }]) => ({
      id,
      name,
      holds: matcher(paths),
      surveys: surveys.map((survey) => survey.toLowerCase()),
      merge,
      system,
    })),
    grades: Object.fromEntries(Object.entries(grades).map(([grade, text]) => [normaliseGrade(grade), text])),
  };
}
