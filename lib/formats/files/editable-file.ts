import { isAscii } from "node:buffer";
import { diffArrays } from "diff";
import { charactersOf, decodeLine, holdsUtf8 } from "../../base/text/byte-line";
import { type CodePage, WINDOWS_1252 } from "../../base/text/code-page";
import { encodeIn, narrowed } from "../../base/text/code-page-library";
import { decode, type Encoding } from "../../base/text/decode";
import { CONFIG_FILE } from "./config";

interface Line {
  /** The line's bytes as a string: one character for each byte, or in UTF-16 for each two. */
  units: string;
  ending: string;
  added: string[];
  /** The earlier line that has taken its place. */
  joinedTo?: Line;
}

/** A text file whose lines can be changed while every other byte stays. Lines keep the numbers they had. */
export class EditableFile {
  /** As they were, decoded. */
  readonly lines: readonly string[];
  /** The same as one text, with the line endings. */
  readonly text: string;
  /** As they were, one character for each byte, for a format that declares its own encoding. */
  readonly raw: readonly string[];
  private readonly encoding: Encoding;
  /** That of its lines that are not UTF-8. */
  private readonly page: CodePage;
  private readonly parts: Line[] = [];
  private readonly bom: string;
  private readonly dosEnd: string;
  private readonly oddByte: Buffer;

  /** `codePage` is the one that is set for the file. A file of plain ASCII is taken to be in it. */
  constructor(
    readonly original: Buffer,
    readonly codePage?: CodePage,
  ) {
    const { encoding, bom } = decode(original, codePage);
    this.encoding = codePage && encoding === "utf-8" && isAscii(original) ? "code-page" : encoding;
    this.page = (this.encoding !== "utf-8" && codePage) || WINDOWS_1252;
    const even = this.wide ? original.length & ~1 : original.length;
    this.oddByte = original.subarray(even);
    const all = this.swapped(original.subarray(0, even)).toString(this.wide ? "utf16le" : "latin1");
    this.bom = all.slice(0, bom ? (this.wide ? 1 : 3) : 0);
    let end = all.length;
    while (all[end - 1] === "\x1a") end--;
    this.dosEnd = all.slice(end);
    for (const [whole, units = "", ending = ""] of all
      .slice(this.bom.length, end)
      .matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
      if (whole) this.parts.push({ units, ending, added: [] });
    }
    this.raw = this.parts.map(({ units }) => units);
    this.lines = this.parts.map(({ units }) => this.textOf(units));
    this.text = this.lines.map((line, index) => line + this.part(index + 1).ending).join("");
  }

  /** The text as it would be read back from that line, or without one, from a line that is added. */
  readBack(text: string, line?: number): string {
    return this.isNarrow(line === undefined ? "" : this.part(line).units) ? narrowed(text, this.page) : text;
  }

  /** What makes it hold any text. Saving a file of plain ASCII as UTF-8 would not change it. */
  get remedy(): string {
    return isAscii(this.original)
      ? `give the file "utf-8" under "encoding" in ${CONFIG_FILE}`
      : "save the file as UTF-8";
  }

  /** Puts `text` in place of the lines from `first` to `last`. */
  replace(first: number, text: string, last = first): void {
    const old = this.parts.slice(first - 1, last).flatMap(({ units, ending }) => [units, ending]);
    this.replaceRaw(first, this.wide ? text : this.edited(old.slice(0, -1), text), last);
  }

  /** Adds lines below a line, after any that were added there before. */
  addAfter(line: number, ...texts: string[]): void {
    this.part(line).added.push(...texts.map((text) => this.unitsOf(text, "")));
  }

  replaceRaw(first: number, units: string, last = first): void {
    const part = Object.assign(this.part(first), { units, ending: this.part(last).ending });
    for (const joined of this.parts.slice(first, last))
      Object.assign(joined, { units: "", ending: "", joinedTo: part });
  }

  addRawAfter(line: number, ...units: string[]): void {
    this.part(line).added.push(...units);
  }

  bytes(): Buffer {
    let newline = "\n";
    const lines = this.parts.map(({ units, ending, added }) => {
      newline = ending || newline;
      return [units, ...added].join(newline) + ending;
    });
    const all = Buffer.from(this.bom + lines.join("") + this.dosEnd, this.wide ? "utf16le" : "latin1");
    return Buffer.concat([this.swapped(all), this.oddByte]);
  }

  private get wide(): boolean {
    return this.encoding.startsWith("utf-16");
  }

  private part(line: number): Line {
    const part = this.parts[line - 1];
    if (!part) throw new RangeError(`there is no line ${line}`);
    return part.joinedTo ?? part;
  }

  private swapped(bytes: Buffer): Buffer {
    return this.encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes;
  }

  private isNarrow(units: string): boolean {
    if (this.encoding === "code-page") return true;
    return !this.wide && /[\x80-\xff]/.test(units) && !holdsUtf8(units, this.page);
  }

  private textOf(units: string): string {
    return this.wide ? units : decodeLine(units, this.page);
  }

  /** The bytes of `text`, in which each character that the old lines had keeps the bytes that it had. */
  private edited(old: string[], text: string): string {
    const [first = ""] = old;
    const characters = old.flatMap((line) => charactersOf(line, this.page));
    let units = "";
    let at = 0;
    for (const { added, removed, value } of diffArrays(
      characters.map((each) => each.text),
      [...text],
    )) {
      if (added) units += this.unitsOf(value.join(""), first);
      else for (const { bytes } of characters.slice(at, (at += value.length))) units += removed ? "" : bytes;
    }
    // An edit can leave stray bytes side by side that would be read as one character.
    const readsBack =
      this.isNarrow(first) || units.replace(/[^\r\n]+/g, (line) => this.textOf(line)) === text;
    return readsBack ? units : this.unitsOf(text, first);
  }

  /** In a file of mixed encodings, a line stays in its own. */
  private unitsOf(text: string, replaced: string): string {
    if (this.wide) return text;
    return this.isNarrow(replaced) ? encodeIn(text, this.page) : Buffer.from(text).toString("latin1");
  }
}
