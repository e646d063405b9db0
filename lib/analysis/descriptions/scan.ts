import { type Token, type TokenHandler, Tokenizer, TokenizerMode } from "parse5";

/** A word or anchor of a description that has the shape of a QM's name. */
export interface Candidate {
  name: string;
  line: number;
  /** The page's last `id` or `<a name>` up to here, or empty. */
  anchor: string;
  /** The text of the paragraph, list item or cell that holds it. */
  block: { text: string };
  /** Where in the block it starts; for all that is in a link, where the link starts. */
  offset: number;
}

const INLINE = new Set(
  "abbr b big cite code em font i mark nobr s small span strike strong tt u wbr".split(" "),
);
const ENDS_WORD = new Set(["a", "br", "img", "sub", "sup"]);
const NOT_TEXT = new Set(["script", "style"]);
const SURVEY_QM = /\.QM/i;

function namesIn(text: string): string[] {
  if (!/\d/.test(text)) return [];
  // Word processors turn hyphens into dashes.
  const plain = text.replace(/[\u2010-\u2013]/g, "-").replaceAll("\u00ad", "");
  return (plain.match(/[\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*/gu) ?? []).flatMap((word) =>
    SURVEY_QM.test(word) ? word : word.split(".").filter((part) => part.includes("-")),
  );
}

function fragmentOf(href: string): string {
  const fragment = href.includes("#") ? href.slice(href.indexOf("#") + 1) : "";
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Works on tokens, since building the tree of a page that never closes its tags takes quadratic time. */
class Scanner implements TokenHandler {
  readonly found: Candidate[] = [];
  readonly tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, this);
  private block = { text: "" };
  private spaced = true;
  private word = { text: "", at: 0, offset: 0 };
  private linkOffset: number | null = null;
  private anchor = "";
  private hidden = false;
  private counted = { to: 0, line: 1 };

  constructor(private readonly html: string) {}

  onStartTag({ tagName, attrs, location, selfClosing }: Token.TagToken): void {
    this.boundary(tagName);
    if (NOT_TEXT.has(tagName) && !selfClosing) {
      this.hidden = true;
      this.tokenizer.state = TokenizerMode.RAWTEXT;
    }
    const isLink = tagName === "a";
    const isAnchor = (name: string): boolean => name === "id" || (isLink && name === "name");
    if (isLink && attrs.some(({ name }) => name === "href")) this.linkOffset = this.block.text.length;
    this.anchor = attrs.find(({ name }) => isAnchor(name))?.value ?? this.anchor;
    const places = (location as Token.LocationWithAttributes | null)?.attrs;
    for (const { name, value } of attrs) {
      if (name !== "href" && !isAnchor(name)) continue;
      const at = (places?.[name] ?? location)?.startOffset ?? 0;
      this.add(name === "href" ? fragmentOf(value) : value, at, this.block.text.length);
    }
  }

  onEndTag({ tagName }: Token.TagToken): void {
    this.hidden = false;
    this.boundary(tagName);
  }

  onCharacter({ chars, location }: Token.CharacterToken): void {
    if (this.hidden) return;
    if (this.word.text === "")
      this.word = { text: "", at: location?.startOffset ?? 0, offset: this.block.text.length };
    this.word.text += chars;
    this.block.text += chars;
    this.spaced = false;
  }

  onWhitespaceCharacter(): void {
    this.endWord();
    if (!this.spaced) this.block.text += " ";
    this.spaced = true;
  }

  onEof(): void {
    this.endWord();
  }

  // A QM that has been commented out is no longer mentioned.
  onComment(): void {}
  onDoctype(): void {}
  onNullCharacter(): void {}

  private boundary(tag: string): void {
    if (INLINE.has(tag)) return;
    if (tag === "br") return this.onWhitespaceCharacter();
    this.endWord();
    if (tag === "a" || !ENDS_WORD.has(tag)) this.linkOffset = null;
    if (ENDS_WORD.has(tag)) return;
    this.block = { text: "" };
    this.spaced = true;
  }

  private endWord(): void {
    this.add(this.word.text, this.word.at, this.word.offset);
    this.word.text = "";
  }

  private add(text: string, at: number, offset: number): void {
    for (const name of namesIn(text)) {
      const { counted, anchor, block } = this;
      for (; counted.to < at; counted.to++) if (this.html[counted.to] === "\n") counted.line++;
      this.found.push({ name, line: counted.line, anchor, block, offset: this.linkOffset ?? offset });
    }
  }
}

/** All in a page's text, links and anchors that could name a QM, in reading order. */
export function scanDescription(text: string): Candidate[] {
  const html = text.replace(/\r\n?/g, "\n");
  const scanner = new Scanner(html);
  scanner.tokenizer.write(html, true);
  return scanner.found;
}
