import { LIMITS } from "../../base/limits";
import { splitLines } from "../../base/text/lines";
import { type SourceQm, sourceLineOf } from "../../model/qm/qm";
import type { EditableFile } from "../files/editable-file";
import { Skipped } from "../interface/writing";
import { isStillLine } from "../writing/as-ingested";
import { requireWholeWords } from "../writing/whole-words";
import { declaredDecoding } from "./encoding";
import { type Command, scanCommands } from "./scanner";
import { commandLines, uncommented, unticked } from "./ticked";
import { type Encoder, encoderFor, heldByAll } from "./written-text";

export type Open = (file: string) => EditableFile;

/** One of the commands that flag, draw or revise a lead. */
export interface Place {
  file: EditableFile;
  name: string;
  line: number;
  lastLine: number;
  /** In the file's own bytes. */
  lines: string[];
  /** As it was, with its lines joined by newlines, and no longer a comment if it is a ticked point. */
  decoded: string;
}

export function wordsOf(command: Command | undefined): string[] {
  return command?.tokens.map(({ text }) => text) ?? [];
}

function decodedLines({ original, codePage }: EditableFile): string[] {
  return splitLines(declaredDecoding(original, codePage).text);
}

export function lineNow(file: EditableFile, line: number): string {
  return decodedLines(file)[line - 1] ?? "";
}

/** The places of a lead, its main one first, provided that each is whole and still as it was ingested. */
export function placesOf(inFile: SourceQm, open: Open): Place[] {
  const ingested = [{ ...inFile, text: sourceLineOf(inFile) ?? "" }, ...(inFile.alsoAt ?? [])];
  return ingested.map(({ file: name, line, text }) => {
    const file = open(name);
    const now = commandLines(decodedLines(file), line - 1);
    if (!isStillLine(text, now[0] ?? ""))
      throw new Skipped(`line ${line} of ${name} has changed since the last ingest`);
    const lines = commandLines(file.raw, line - 1);
    const [command] = scanCommands(unticked(lines).lines.join("\n"));
    if (!["point", "station", "revise"].includes(wordsOf(command)[0] ?? "") || command?.fault)
      throw new Skipped(`line ${line} of ${name} is not a whole station or point command: mend that first`);
    return { file, name, line, lastLine: line + lines.length - 1, lines, decoded: uncommented(now).command };
  });
}

export function checkLength(lines: readonly string[]): void {
  if (lines.join("").length > LIMITS.lineLength)
    throw new Skipped("its line would be too long to be read: shorten its text, or the comments on it");
}

/** A command is left with fewer lines where a text that ran over several was replaced. */
export function save({ file, line, lastLine, lines }: Place): void {
  for (const [at, text] of lines.entries())
    file.replaceRaw(line + at, text, at === lines.length - 1 ? lastLine : line + at);
}

/** The encoder for one of the `files` in which a text has to read the same. It skips a change that would lose words. */
export function wholeWordsEncoder(file: EditableFile, into: "comment" | "command", files = [file]): Encoder {
  // Therion knows nothing of the setting, and stops at a word that is not in the declared encoding. It skips comments.
  const encoderOf = ({ original, codePage }: EditableFile): Encoder =>
    encoderFor(original, into === "comment" ? codePage : undefined);
  const encoders = files.map(encoderOf);
  const encode = encoderOf(file);
  const remedy = 'save the file as UTF-8, with "encoding utf-8" as its first line';
  return (text) => {
    requireWholeWords(text, (word) => heldByAll(word, encoders), remedy);
    return encode(heldByAll(text, encoders));
  };
}

/** A backslash at the end of a comment would make a comment of the next line too. */
export function comment(record: string, encode: Encoder): string {
  return ` # ${encode(record).replace(/\\[ \t]*$/, "\\.")}`;
}
