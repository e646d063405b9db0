import { isUtf8 } from "node:buffer";
import { decode, type Encoding } from "../text/decode";
import { decodeWindows1252, encodeWindows1252, narrowed } from "../text/windows-1252";

interface Line {
  /** The line's bytes as a string: one character for each byte, or in UTF-16 for each two. */
  units: string;
  ending: string;
  added: string[];
}

/** A text file whose lines can be changed while every other byte stays. Lines keep the numbers they had. */
export class EditableFile {
  /** As they were, decoded. */
  readonly lines: readonly string[];
  /** The same as one text, with the line endings. */
  readonly text: string;
  private readonly encoding: Encoding;
  private readonly parts: Line[] = [];
  private readonly bom: string;
  private readonly dosEnd: string;
  private readonly oddByte: Buffer;

  constructor(readonly original: Buffer) {
    const { encoding, bom } = decode(original);
    this.encoding = encoding;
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
    this.lines = this.parts.map(({ units }) => this.textOf(units));
    this.text = this.lines.map((line, index) => line + this.part(index + 1).ending).join("");
  }

  /** Whether this text would be read back unchanged from that line. */
  holds(line: number, text: string): boolean {
    return !this.isNarrow(this.part(line).units) || narrowed(text) === text;
  }

  /** Puts `text` in place of the lines from `first` to `last`. */
  replace(first: number, text: string, last = first): void {
    const part = this.part(first);
    Object.assign(part, { units: this.unitsOf(text, part.units), ending: this.part(last).ending });
    for (let line = first + 1; line <= last; line++)
      Object.assign(this.part(line), { units: "", ending: "" });
  }

  /** Adds lines below a line, after any that were added there before. */
  addAfter(line: number, ...texts: string[]): void {
    this.part(line).added.push(...texts.map((text) => this.unitsOf(text, "")));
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
    return part;
  }

  private swapped(bytes: Buffer): Buffer {
    return this.encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes;
  }

  private isNarrow(units: string): boolean {
    return this.encoding === "windows-1252" || (!this.wide && !isUtf8(Buffer.from(units, "latin1")));
  }

  private textOf(units: string): string {
    if (this.wide) return units;
    const bytes = Buffer.from(units, "latin1");
    return this.isNarrow(units) ? decodeWindows1252(bytes) : bytes.toString("utf8");
  }

  /** In a file of mixed encodings, a line stays in its own. */
  private unitsOf(text: string, replaced: string): string {
    if (this.wide) return text;
    return (this.isNarrow(replaced) ? encodeWindows1252(text) : Buffer.from(text)).toString("latin1");
  }
}
