import type { QmRow } from "../../../output/exports/rows";
import { qmsText } from "../../../output/exports/text";
import { causeOf } from "../../../base/problems/cause";
import { extractQms, inSvx2qmOrder } from "./extract";
import { textWithQms } from "./read";
import { clip } from "../../../base/text/lines";
import { printable } from "../../../base/text/printable";
import { wantsColour } from "../../terminal/colour";
import { isTerminal, writeAll } from "../../terminal/direct-output";

export interface Svx2qmOptions {
  format: "human" | "csv";
  includeResolved?: boolean;
  debug?: boolean;
}

async function written(rows: QmRow[], format: Svx2qmOptions["format"]): Promise<string> {
  if (format === "csv") return (await import("../../../output/exports/csv")).qmsCsv(rows);
  const table = qmsText(rows, { colour: wantsColour({ isTTY: isTerminal(1) }) });
  return rows.length > 0 ? table : `${table}No QMs found\n`;
}

export async function svx2qm(files: string[], options: Svx2qmOptions): Promise<void> {
  const rows: QmRow[] = [];
  const messages: string[] = [];
  const seen = new Set<string>();
  for (const file of files) {
    let text: string | null = null;
    try {
      text = textWithQms(file);
    } catch (error) {
      messages.push(`${file}: error: not read: ${causeOf(error)}`);
      process.exitCode = 2;
    }
    if (text === null) continue;
    const extracted = extractQms(text, seen, options.includeResolved);
    for (const row of extracted.rows) rows.push(row);
    for (const { line, text, cause, real } of extracted.leftOut) {
      if (!real && !options.debug) continue;
      const verdict = real ? `warning: left out, as ${clip(cause, 300)}` : "note: not a QM";
      messages.push(`${file}:${line}: ${verdict}: ${clip(text.trim().replace(/\s+/g, " "), 200)}`);
    }
  }
  writeAll(2, messages.map((message) => `${printable(message)}\n`).join(""));
  writeAll(1, await written(inSvx2qmOrder(rows), options.format));
}

/** Runs a command line that is plainly right, without loading commander. Null leaves any other to commander. */
export function svx2qmDirectly(args: string[]): Promise<void> | null {
  const options: Svx2qmOptions = { format: "human" };
  const files: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? "";
    if (!arg.startsWith("-")) files.push(arg);
    else if (arg === "--include-resolved") options.includeResolved = true;
    else if (arg === "--debug") options.debug = true;
    else {
      const format = arg === "--format" ? args[++at] : /^--format=(.*)$/.exec(arg)?.[1];
      if (format !== "csv" && format !== "human") return null;
      options.format = format;
    }
  }
  if (files.length === 0) return null;
  return svx2qm(files, options).catch((error: unknown) => {
    console.error(`qmtrack: ${causeOf(error)}`);
    process.exitCode = 2;
  });
}
