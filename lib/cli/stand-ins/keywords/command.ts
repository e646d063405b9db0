import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expandTabs, Printer, type Style } from "./printing";
import type { Table } from "./spreadsheet";
import { type Step, walkTree } from "./walk";
import { formatProblem } from "../../../base/problems/format";
import { messageOf, UserError } from "../../../base/problems/user-error";
import { causeOf } from "../../../base/problems/cause";
import { argumentOf } from "../../../formats/survex/scanner";
import { tuneForShortRun } from "../../terminal/short-run";

export interface KeywordsOptions extends Style {
  keywords?: string;
  additionalKeywords?: string;
  excludedKeywords?: string;
  totals?: boolean;
  summarize?: boolean;
  grep?: string;
  ignoreCase?: boolean;
  /** `-n`: the spreadsheet has each keyword as typed. */
  keepCase?: boolean;
  directories?: boolean;
  listFiles?: boolean;
  quiet?: boolean;
  output?: string;
}

const COLUMNS = ["path", "encoding", "line", "context", "keyword", "argument", "full"];

function listed(list = ""): string[] {
  return list.toUpperCase().match(/[^\s,*]+/g) ?? [];
}

function chosenKeywords(options: KeywordsOptions): string[] {
  const excluded = listed(options.excludedKeywords);
  const wanted = [...listed(options.keywords || "include,begin,end"), ...listed(options.additionalKeywords)];
  return [...new Set(wanted)].filter((keyword) => !excluded.includes(keyword)).sort();
}

function patternOf(grep: string, ignoreCase = false): RegExp {
  // Patterns written for the original may start with Python's flag for ignoring case.
  const source = grep.replace(/^\(\?i\)/, "");
  try {
    return new RegExp(source, ignoreCase || source !== grep ? "gi" : "g");
  } catch (error) {
    throw new UserError(`--grep: ${messageOf(error)}`);
  }
}

function rowOf(
  { path, encoding, line, context, text, command, characters }: Step,
  keepCase = false,
): Table[0] {
  const { keyword = "", end = 0 } = command ?? {};
  const shown = keepCase ? text.slice(end - keyword.length, end) : keyword.toUpperCase();
  const argument = argumentOf(text, end, characters).replace(/\s+/g, " ");
  return [path, encoding, line, context.join("."), shown, argument, expandTabs(text)];
}

async function save(file: string, table: Table): Promise<void> {
  const bytes = (await import("./spreadsheet")).spreadsheet(file, table);
  try {
    writeFileSync(file, bytes);
  } catch (error) {
    throw new UserError(`cannot write ${file}: ${causeOf(error)}`);
  }
}

export async function keywords(top: string, options: KeywordsOptions): Promise<void> {
  tuneForShortRun();
  const { totals, summarize, output, quiet } = options;
  const pattern = options.grep === undefined ? null : patternOf(options.grep, options.ignoreCase);
  const counts = new Map(chosenKeywords(options).map((keyword) => [keyword, 0]));
  const printer = new Printer(options);
  const lines: string[] = [];
  const table: Table = [COLUMNS];
  let topPath = "";
  let files = 0;
  let records = 0;

  const start = options.directories ? resolve(top) : top;
  for (const step of walkTree(start, (problem) => console.error(formatProblem(problem)))) {
    if (step.line === 0) {
      topPath ||= step.path;
      files++;
      if (options.listFiles) lines.push(printer.entered(step));
    } else if (pattern) {
      if (step.text.search(pattern) < 0) continue;
      records++;
      lines.push(printer.match(step, pattern));
    } else if (step.command) {
      const keyword = step.command.keyword.toUpperCase();
      const count = counts.get(keyword);
      if (count === undefined) continue;
      records++;
      counts.set(keyword, count + 1);
      if (output) table.push(rowOf(step, options.keepCase));
      else if (!totals && !summarize) lines.push(printer.command(step));
    }
  }

  if (pattern) process.exitCode = records > 0 ? 0 : 1;
  else {
    if (output) await save(output, table);
    if (totals)
      for (const [keyword, count] of counts) lines.push(printer.total(topPath, keyword, count, files));
    if (summarize || (output && !quiet))
      lines.push(printer.total(topPath, [...counts.keys()].join("|"), records, files));
    if (output && !quiet) console.error(`qmtrack: ${records} rows written to ${output}`);
  }
  if (lines.length > 0) process.stdout.write(`${lines.join("\n")}\n`);
}
