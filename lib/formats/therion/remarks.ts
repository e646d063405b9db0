import { detach } from "../../base/text/lines";
import { joinNames } from "../../model/survey/names";
import type { Remark } from "../prose/paragraphs";
import { afterReadings, commentedOut } from "../prose/readings";
import type { DataRow } from "./centreline";
import type { Listener } from "./parse";
import type { Centreline, Item } from "./parsed";
import { option } from "./parsing";
import type { Command } from "./scanner";
import type { ScrapParser } from "./scrap";
import { plainText } from "./text";

export interface TherionRemark extends Remark {
  /** The survey that it stands in, relative to the one that inputs its file. */
  scope: string;
  /** The stations that it stands at, in Therion's form and likeliest first. */
  stands: string[];
}

/** A command that is commented out, or a line that an editor keeps for itself. */
const CODE = new RegExp(
  [
    String.raw`^#?XTHERION|^point\s+[-\d]|^fix\s+\S+\s+[-\d]|^station\s+\S+\s+(?:["[]|continuation)`,
    String.raw`^(?:input|equate|join|team|explo-team|scrap|map|export|extend|survey|line|area)\s+(?:["[]|\S+\s*$|\S+\s+-\w|\S*@)`,
    String.raw`^-?subtype\s|^(?:(?:entrance|air-draught)[\s#]+){0,2}continuation[\s#]+explored\b|^air-draught\b`,
  ].join("|"),
);

/** Their records follow any comment that the lead's line had, and quote its old words. */
const CORRECTIONS = /# Corrected \d{4}-\d\d-\d\d by .*/s;

/** Each is compared with every station of its scrap. Real drawings have a few dozen. */
const MOST_LABELS_PLACED = 1000;

/** Gathers a file's comments, the words after its readings, its station comments and its labels, as it is parsed. */
export class RemarkListener implements Listener {
  private readonly remarks: TherionRemark[] = [];
  /** A label's station is known only when its scrap has been read. */
  private readonly labels: { remark: TherionRemark; scrap: ScrapParser; x: number; y: number }[] = [];
  private readonly scopes: string[] = [];
  private lastEnded?: string;
  private itemsSeen = 0;
  /** Where the last command stands, for a comment that follows it on its line. */
  private stands: string[] = [];

  comment(line: number, typed: string, alone: boolean): void {
    // Comments that were carried over from Survex keep their semicolon.
    const text = typed.replace(CORRECTIONS, "").replace(/^[#;\s]+/, "");
    if (CODE.test(text)) return;
    const data = alone ? commentedOut(text) : null;
    const last = this.remarks.at(-1);
    if (last?.line === line) last.text += ` ${text}`;
    else this.add(line, data?.remark ?? text, data?.stations ?? (alone ? [] : this.stands), alone && !data);
  }

  command(command: Command, items: readonly Item[], row?: DataRow, scrap?: ScrapParser): void {
    const { tokens, firstLine } = command;
    this.stands = row?.stations.toReversed() ?? [];
    for (const item of items.slice(this.itemsSeen))
      if (item.kind === "survey") this.begin(item.namespace ? joinNames(this.scope, item.name) : this.scope);
      else if (item.kind === "endsurvey") this.lastEnded = this.scopes.pop();
    this.itemsSeen = items.length;

    const last = items.at(-1);
    if (row) this.add(firstLine, afterReadings(row.rest.map(({ text }) => text).join(" ")), this.stands);
    else if (tokens[0]?.text === "station" && last?.kind === "centreline")
      this.stationComment(firstLine, last);
    else if (scrap && /^(?:label|remark)$/.test(tokens[3]?.text ?? "")) {
      const remark = this.add(firstLine, plainText(option(command, "-text") ?? ""), []);
      if (remark) this.labels.push({ remark, scrap, x: Number(tokens[1]?.text), y: Number(tokens[2]?.text) });
    }
  }

  /** `wanted` says which labels are worth the search for their nearest station. */
  placeLabels(wanted: ReadonlySet<number>): Map<number, string> {
    const placed = this.labels.filter(({ remark }) => wanted.has(remark.line)).slice(0, MOST_LABELS_PLACED);
    return new Map(placed.map(({ remark, scrap, x, y }) => [remark.line, scrap.nearestStation(x, y)]));
  }

  get all(): readonly TherionRemark[] {
    return this.remarks;
  }

  private get scope(): string {
    return this.scopes.at(-1) ?? "";
  }

  /** The comments at the head of a file are about its first survey. */
  private begin(scope: string): void {
    const isFirst = this.scopes.length === 0 && this.lastEnded === undefined;
    if (isFirst) for (const remark of this.remarks) if (remark.alone) remark.scope = scope;
    this.scopes.push(scope);
  }

  private stationComment(line: number, { notes }: Centreline): void {
    const note = notes.at(-1);
    if (note?.line !== line) return;
    this.stands = [note.station];
    if (!note.flags.has("continuation")) this.add(line, plainText(note.comment), this.stands);
  }

  private add(line: number, text: string, stands: string[], alone = false): TherionRemark | undefined {
    if (text.trim() === "") return undefined;
    // A comment that follows a survey, outside any other, is about that survey.
    const scope = alone && this.scopes.length === 0 ? (this.lastEnded ?? "") : this.scope;
    const remark = { line, text, alone, scope, stands: stands.map(detach) };
    this.remarks.push(remark);
    return remark;
  }
}
