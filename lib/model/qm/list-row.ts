/** The columns of `qm.csv`, in their usual order. */
export const LIST_HEADINGS = {
  number: "Number",
  grade: "Grade",
  area: "Area",
  description: "Description",
  page: "Page reference",
  station: "Nearest station",
  completion: "Completion description",
  comment: "Comment",
} as const;

export type ListColumn = keyof typeof LIST_HEADINGS;

export type ListRow = Record<ListColumn, string>;

export const LIST_COLUMNS = Object.keys(LIST_HEADINGS) as ListColumn[];

export function listRow(cell: (column: ListColumn) => string): ListRow {
  return Object.fromEntries(LIST_COLUMNS.map((column) => [column, cell(column)])) as ListRow;
}
