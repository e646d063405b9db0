import { chosenFiles } from "../../analysis/repository/chosen-files";
import { locateRepository } from "../../analysis/repository/locate";
import { wordsIn } from "../../base/languages/catalogues";
import { markup } from "../../base/markup";
import { summariseProblems } from "../../base/problems/summary";
import { UserError } from "../../base/problems/user-error";
import { printable } from "../../base/text/printable";
import type { Words } from "../../base/words/words";
import { RepositoryFiles } from "../../formats/files/files";
import { readConfig } from "../../formats/files/read-config";
import { isTherionFile } from "../../formats/therion/file-names";
import { continuationTable } from "../../formats/therion/list";
import { readTops } from "../../formats/therion/read";
import { problemsOf } from "../../formats/therion/unused";
import { askedLanguage } from "../commands/asked-language";
import { tuneForShortRun } from "../terminal/short-run";

interface Options {
  format: "txt" | "html" | "csv";
  filter: "on" | "off";
  language?: string;
  attributes: "on" | "off";
}

function asText(table: string[][]): string {
  return table
    .map((row) => `${row.map((cell) => printable(cell).replaceAll("\t", " ")).join("\t")}\n`)
    .join("");
}

/** The first columns. Those that follow are headed by the cavers' own attributes. */
const FIXED_COLUMNS = ["comment", "explored", "survey", "station"] as const;

function asPage([columns = [], ...rows]: string[][], words: Words): string {
  const headings = [
    ...FIXED_COLUMNS.map((column) => words.t(`htmlList.column.${column}`)),
    ...columns.slice(FIXED_COLUMNS.length),
  ];
  return markup`<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${words.t("htmlList.continuations")}</title>
<style>body{font-family:sans-serif}table{border-collapse:collapse}th,td{padding:.2em .6em;border-bottom:1px solid #999;text-align:left;vertical-align:top;white-space:pre-line}</style>
</head>
<body>
<table>
<tr>${headings.map((heading) => markup`<th>${heading}</th>`)}</tr>
${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell.replaceAll("<br>", "\n")}</td>`)}</tr>\n`)}</table>
</body>
</html>
`.source;
}

export async function continuations(
  path: string,
  { format, filter, attributes, language }: Options,
): Promise<void> {
  const asked = askedLanguage(language);
  tuneForShortRun();
  const { root, topFile } = locateRepository(path);
  const config = await readConfig(root, false);
  const files = new RepositoryFiles(root, { ignores: config.ignores, codePageOf: config.codePageOf });
  const chosen = topFile ? [topFile] : chosenFiles(files, config);
  const tops = readTops(
    files,
    chosen?.filter(isTherionFile) ?? files.finder.walk(isTherionFile),
    chosen !== undefined,
  );
  if (tops.length === 0) {
    const [fault] = files.problems;
    throw new UserError(
      fault
        ? `cannot read ${path}: ${fault.file}: ${fault.message}`
        : `no Therion project in ${path}: give a .th file, a thconfig, or a folder that holds them`,
    );
  }
  const table = continuationTable(tops, {
    filter: filter === "on",
    attributes: attributes === "on",
    select: chosen !== undefined,
    decimals: format === "txt" ? 6 : 1,
  });
  if (format === "csv") process.stdout.write((await import("../../base/csv/table")).csvTable(table));
  else
    process.stdout.write(
      format === "html" ? asPage(table, wordsIn(asked ?? config.language)) : asText(table),
    );
  const problems = files.problems.concat(problemsOf(tops, chosen !== undefined));
  for (const line of summariseProblems(problems)) console.error(line);
}
