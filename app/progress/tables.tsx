import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Counts, ProgressCounts } from "@/lib/analysis/progress/counts";
import type { Code } from "@/lib/base/words/phrase";
import type { Words } from "@/lib/base/words/words";
import { GradeBadge } from "../_qm/grade-badge";
import { endingsIn, seriesIn, yearLabel } from "./series";

interface Column<Row> {
  label: Code;
  cell: (row: Row, words: Words) => ReactNode;
}

interface Props<Row> {
  /** What each row is of. */
  by: Code;
  /** What a screen reader calls the table. */
  name: Code;
  columns: Column<Row>[];
  rows: [heading: ReactNode, row: Row][];
  totals: Row;
}

function CountTable<Row>({ by, name, columns, rows, totals }: Props<Row>): ReactNode {
  const words = useWords();
  const line = (heading: ReactNode, row: Row, index?: number): ReactNode => (
    <tr key={index}>
      <th scope="row">{heading}</th>
      {columns.map(({ label, cell }) => (
        <td key={label}>{cell(row, words)}</td>
      ))}
    </tr>
  );
  return (
    <div className="counts panel" role="group" aria-label={words.t(name)} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {[by, ...columns.map(({ label }) => label)].map((label) => (
              <th key={label} scope="col">
                {words.t(label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows.map(([heading, row], index) => line(heading, row, index))}</tbody>
        <tfoot>{line(words.t("progress.all"), totals)}</tfoot>
      </table>
    </div>
  );
}

function countColumn<Key extends string>({
  key,
  label,
}: {
  key: Key;
  label: Code;
}): Column<Record<Key, number>> {
  return { label, cell: (row, words) => words.number(row[key]) };
}

export function YearTable({ totals, years }: ProgressCounts): ReactNode {
  const words = useWords();
  return (
    <CountTable<Counts>
      by="progress.year"
      name="progress.yearTable"
      columns={seriesIn(totals).map(countColumn)}
      rows={years.map((row) => [yearLabel(row.year, words), row])}
      totals={totals}
    />
  );
}

function went({ pushed, deadEnds }: Counts, words: Words): ReactNode {
  const tried = pushed + deadEnds;
  if (tried === 0) return "–";
  return (
    <>
      <strong>{words.number(Math.round((100 * pushed) / tried) / 100, { style: "percent" })}</strong>
      <div className="quiet">{words.t("progress.wentOf", { pushed, tried })}</div>
    </>
  );
}

export function GradeTable({ totals, grades }: ProgressCounts): ReactNode {
  const others = endingsIn(totals).filter(({ key }) => key !== "pushed");
  return (
    <CountTable<typeof totals>
      by="progress.grade"
      name="progress.gradeTable"
      columns={[
        { label: "progress.went", cell: went },
        ...others.map(countColumn),
        countColumn({ key: "open", label: "progress.open" }),
      ]}
      rows={grades.map((row) => [<GradeBadge key={row.grade} grade={row.grade} />, row])}
      totals={totals}
    />
  );
}
