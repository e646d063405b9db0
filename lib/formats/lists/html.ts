import { problem } from "../../base/problems/problem";
import { splitLines } from "../../base/text/lines";
import { parseListNumber } from "../../model/qm/list-number";
import { listRow } from "../../model/qm/list-row";
import { attributeOf, type HtmlNode, nodesOf, textOf, treeOf } from "./html-tree";
import { excerptAround, type ListEntry, type ParsedList } from "./table";

/** An entry as it is gathered: `<dt><a name="C1995-161-12">…</a> A<dd>description [station]`. */
interface Draft {
  number: string;
  href: string;
  area: string;
  line: number;
  /** The text before `<dd>`. */
  term: string;
  /** Null until `<dd>`. */
  body: string | null;
  comments: string[];
  /** Where the entry's `<dd>` ends. */
  end: number;
}

const HEADING = /^h[2-6]$/;
const ENDS_ENTRY = /^(?:dt|h[1-6]|hr)$/;
const BREAKS_WORDS = /^(?:br|p|dd|li|div|td)$/;
const STATION = /^[^\s.]+(?:\.[^\s.]+)+$/;

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function numberOf(node: HtmlNode): string | undefined {
  if (node.nodeName !== "a") return undefined;
  // `qC1995-161-12` marks a mention in a cave description.
  return [attributeOf(node, "name"), attributeOf(node, "id")]
    .map((name) => name.trim())
    .find((name) => /^[A-Za-z]?\d{2,4}-\w+-/.test(name) || (!name.startsWith("q") && parseListNumber(name)));
}

function draftsOf(page: HtmlNode): Draft[] {
  const drafts: Draft[] = [];
  let draft: Draft | undefined;
  let area = "";
  let anchorAt = -1;
  for (const node of nodesOf(page)) {
    const place = node.sourceCodeLocation;
    const number = numberOf(node);
    if (ENDS_ENTRY.test(node.nodeName) || (draft && place && place.startOffset >= draft.end))
      draft = undefined;
    if (HEADING.test(node.nodeName)) area = tidy(textOf(node));

    // The parser repeats an anchor that was never closed.
    if (number && place && place.startOffset > anchorAt) {
      anchorAt = place.startOffset;
      const href = attributeOf(node, "href");
      draft = {
        number,
        href,
        area,
        line: place.startLine,
        term: "",
        body: null,
        comments: [],
        end: Infinity,
      };
      drafts.push(draft);
    } else if (!draft) continue;
    else if ("data" in node) draft.comments.push(tidy(node.data));
    else if ("value" in node) draft[draft.body === null ? "term" : "body"] += node.value;
    else if (node.nodeName === "dd") {
      draft.body = `${draft.body ?? ""} `;
      const list = "parentNode" in node && node.parentNode?.nodeName === "dl" ? node.parentNode : null;
      draft.end = list?.sourceCodeLocation?.endOffset ?? Infinity;
    } else if (draft.body !== null && BREAKS_WORDS.test(node.nodeName)) draft.body += " ";
    else if (draft.body === null) draft.href ||= attributeOf(node, "href");
  }
  return drafts;
}

/** Square brackets also hold remarks, so a station is what looks like one, or else what ends the entry. */
function splitStation(body: string, comments: string[]): { description: string; station: string } {
  const brackets = [...body.matchAll(/\[([^[\]]*)\]/g)];
  const bracket = brackets.findLast(([, inside = ""]) => STATION.test(inside.trim()));
  const bare = comments.map((comment) => comment.replace(/^\[(.*)\]$/, "$1").trim());
  const hidden = bare.findLast((comment) => STATION.test(comment)) ?? bare.find((text) => /^\S+$/.test(text));
  const last = brackets.find((each) => each.index + each[0].length >= body.length - 1);
  const chosen = bracket ?? (hidden ? undefined : last);
  if (!chosen) return { description: body, station: hidden ?? "" };
  const description = tidy(body.slice(0, chosen.index) + body.slice(chosen.index + chosen[0].length));
  return { description, station: chosen[1]?.trim() ?? "" };
}

/** Reads a hand-edited list in the form of `qmtodo.htm`. Every entry of a `qmdone.htm` is completed. */
export function parseListHtml(text: string, file: string): ParsedList {
  const page = treeOf(text);
  if (typeof page === "string") {
    const problems = [problem("limit-exceeded", { file, line: 0 }, `not read: ${page}`)];
    return { format: "list-html", entries: [], problems, understood: false };
  }
  const lines = splitLines(text);
  const completed = /qmdone[^/\\]*$/i.test(file);
  const entries = draftsOf(page).map(({ number, href, area, line, term, body, comments }): ListEntry => {
    const words = tidy(term.replace(number, " "))
      .split(" ")
      .filter((word) => !/\d-\w+-|^\d+-\d+$/.test(word));
    const graded = /^(?:\S|dig|\S[?!*+-])$/i.test(words[0] ?? "");
    const grade = graded ? (words.shift() ?? "") : "";
    const found = splitStation(tidy(`${words.join(" ")} ${body ?? ""}`), comments);
    const cells: Record<string, string> = {
      ...found,
      number,
      grade,
      area,
      page: href.split("#")[0] ?? "",
      completion: completed ? "Listed as done" : "",
      comment: comments
        .filter((comment) => comment.replace(/^\[|\]$/g, "").trim() !== found.station)
        .join("; "),
    };
    const row = listRow((column) => cells[column] ?? "");
    return { row, others: {}, completed, line, excerpt: excerptAround(lines, line), problems: [] };
  });

  const read = new Set(entries.map(({ row }) => row.number));
  const problems = lines.flatMap((source, index) => {
    const number = /<dt>\s{0,9}(?:<[^<>]{0,200}>\s{0,9}){0,3}([A-Z]\d{4}-\w{1,20}-\w{1,6})/i.exec(
      source,
    )?.[1];
    if (!number || read.has(number)) return [];
    const message = `${number} is not read: it has no anchor, or is commented out; write <a name="${number}">`;
    return [problem("garbled-qm", { file, line: index + 1 }, message)];
  });
  const understood = text.trim() !== "";
  if (!understood)
    problems.push(
      problem("unreadable-file", { file, line: 0 }, "not read: it is empty; restore or delete it"),
    );
  return { format: "list-html", entries, problems, understood };
}
