import { attributeOf, type HtmlNode, nodesOf, textOf, treeOf } from "../../../formats/lists/html-tree";
import type { ListRow } from "../../../model/qm/list-row";
import type { Outcome, Status } from "../../../model/qm/qm";
import { listRowOf } from "../../../output/exports/list-csv";

/** A page from an older release has no `data-outcome` or `data-date`, and is in English. */
const OLD_OUTCOMES = new Map<string, Outcome>([
  ["Pushed", "pushed"],
  ["Dead end", "dead-end"],
]);

function byClass(root: HtmlNode | undefined, name: string): HtmlNode[] {
  return root ? [...nodesOf(root)].filter((node) => attributeOf(node, "class") === name) : [];
}

function field(root: HtmlNode | undefined, name: string): string {
  return textOf(byClass(root, name)[0]);
}

function rowOf(entry: HtmlNode, heading: HtmlNode | undefined, cave: string): ListRow {
  const outcome = attributeOf(entry, "data-outcome") as Outcome | "";
  return listRowOf({
    cave,
    survey: field(entry, "survey") || field(heading, "survey"),
    name: field(entry, "name"),
    grade: attributeOf(entry, "data-typed-grade") || field(entry, "grade"),
    date: attributeOf(entry, "data-date") || field(entry, "date") || null,
    status: attributeOf(entry, "data-status") as Status,
    outcome: outcome || (OLD_OUTCOMES.get(field(entry, "outcome")) ?? null),
    description: attributeOf(entry, "data-description") || field(entry, "description"),
    area: field(heading, "area"),
    completion: attributeOf(entry, "data-completion") || field(entry, "completion"),
    attributes: Object.fromEntries(
      byClass(entry, "attribute").map((attribute) => [field(attribute, "key"), field(attribute, "value")]),
    ),
    typed: { nearestStation: field(entry, "station"), resolutionStation: field(entry, "resolution") },
  });
}

/** The table that a `qm.html` of ours was made from, or null for any other page. */
export function rowsOfOwnPage(text: string): ListRow[] | null {
  const page = treeOf(text);
  if (typeof page === "string") return null;
  const isMark = (node: HtmlNode): boolean =>
    attributeOf(node, "name") === "generator" && attributeOf(node, "content") === "qmtrack";
  if (![...nodesOf(page)].some(isMark)) return null;
  const rows = byClass(page, "cave").flatMap((cave) =>
    byClass(cave, "group").flatMap((group) => {
      const [heading] = byClass(group, "group-heading");
      return byClass(group, "qm").map((entry) => ({
        order: Number(attributeOf(entry, "data-order")),
        row: rowOf(entry, heading, attributeOf(cave, "data-cave")),
      }));
    }),
  );
  return rows.sort((a, b) => a.order - b.order).map(({ row }) => row);
}
