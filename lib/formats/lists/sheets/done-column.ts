import type { SheetSettings } from "../../files/config";
import { readDate } from "./dates";
import { OUTCOME_KEYS, WORD_PAIRS, wordKey, type WordPair } from "./done-words";
import { cellOf, type Row } from "./grid";
import { headingKey } from "./headings";
import type { Layout } from "./layout";

type State = "done" | "open";

export interface DoneCell {
  state: State | "unclear";
  /** What the cell says beyond that the lead is done. */
  completion: string;
}

/** The columns that can say whether a lead is done. Of those that a sheet has, the first decides. */
const KINDS = ["done", "status", "open", "doneDate"] as const;
/** The heading of `qm.csv`, under which people say how a lead ended. */
const PROSE_HEADING = "completiondescription";
const WORD_THEN_REST = /^(\D{1,30}?)[\s,:(-]+(?:(?:on|in|le|am) )?(\d.*?)\)?$/;

function commonest(words: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function inCaseOf(model: string, word: string): string {
  if (model === model.toLowerCase()) return word;
  return model === model.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1);
}

/** The column in which a sheet says what is done: what its cells mean, and which words it uses. */
export class DoneColumn {
  /** Undefined where the sheet has none. */
  readonly index: number | undefined;
  readonly heading: string;
  private readonly kind: (typeof KINDS)[number];
  /** The sheet's own language first. */
  private readonly pairs: WordPair[];
  private readonly states = new Map<string, State>([["", "open"]]);

  constructor(
    private readonly layout: Layout,
    private readonly settings: SheetSettings,
  ) {
    const { columns, header, language } = layout;
    const kinds = [...KINDS.filter((kind) => settings.columns?.[kind]), ...KINDS];
    this.kind = kinds.find((kind) => kind in columns) ?? "done";
    this.index = columns[this.kind];
    this.heading = cellOf(header, this.index);
    this.pairs = WORD_PAIRS.map((pair) =>
      pair.isAnswer && this.kind === "open" ? { ...pair, done: pair.open, open: pair.done } : pair,
    ).sort((a, b) => Number(b.language === language) - Number(a.language === language));
    for (const state of ["done", "open"] as const) {
      for (const pair of this.pairs) if (pair[state]) this.states.set(wordKey(pair[state]), state);
    }
    for (const word of settings.doneWords ?? []) this.states.set(wordKey(word), "done");
    for (const word of settings.openWords ?? []) this.states.set(wordKey(word), "open");
  }

  of(row: Row): DoneCell {
    return this.read(cellOf(row, this.index));
  }

  read(cell: string): DoneCell {
    const state = this.states.get(wordKey(cell));
    if (state) return { state, completion: "" };
    const isProse = headingKey(this.heading) === PROSE_HEADING;
    if (isProse || OUTCOME_KEYS.has(wordKey(cell))) return { state: "done", completion: cell };
    // Under `Open`, a date is when the lead was found.
    const date = this.kind === "open" ? null : readDate(cell);
    if (date) return { state: "done", completion: date.ambiguous ? cell : date.iso };
    const [, word, rest = ""] = WORD_THEN_REST.exec(cell) ?? [];
    const dated = word && readDate(rest) ? this.read(word).state : "unclear";
    return { state: dated, completion: dated === "done" ? cell : "" };
  }

  /** What the sheet's keeper would write for a lead that is done on that day, or is open. */
  wordFor(state: State, day: string): string {
    const cells = this.layout.rows.map((row) => cellOf(row, this.index));
    const used = (wanted: State): string | undefined =>
      commonest(cells.filter((cell) => cell !== "" && this.states.get(wordKey(cell)) === wanted));
    const stated = state === "done" ? this.settings.doneWords : this.settings.openWords;
    const own = used(state) ?? stated?.[0];
    if (own !== undefined) return own;
    if (state === "open" && cells.includes("")) return "";

    const opposite = state === "done" ? "open" : "done";
    const other = used(opposite);
    const holdsDates = this.kind === "doneDate" || cells.some((cell) => readDate(cell));
    if (holdsDates && this.kind !== "open") return state === "done" ? day : "";
    const partner = this.pairs.find((pair) => other && wordKey(pair[opposite]) === wordKey(other));
    const isUsable = partner && (state === "open" || partner.done !== "");
    const usual = this.pairs.find(({ isAnswer }) => isAnswer === (this.kind !== "status"));
    return inCaseOf(other ?? "Yes", (isUsable ? partner : usual)?.[state] ?? "");
  }
}
