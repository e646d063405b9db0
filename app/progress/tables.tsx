import type { ReactNode } from "react";
import type { Counts, ProgressCounts } from "@/lib/analysis/progress/counts";
import { GradeBadge } from "../_qm/grade-badge";
import { endingsIn, figure, seriesIn, yearLabel } from "./series";

interface Column<Row> {
  label: string;
  cell: (row: Row) => ReactNode;
}

interface Props<Row> {
  /** What each row is of. */
  by: string;
  columns: Column<Row>[];
  rows: [heading: ReactNode, row: Row][];
  totals: Row;
}

function CountTable<Row>({ by, columns, rows, totals }: Props<Row>): ReactNode {
  const line = (heading: ReactNode, row: Row, index?: number): ReactNode => (
    <tr key={index}>
      <th scope="row">{heading}</th>
      {columns.map(({ label, cell }) => (
        <td key={label}>{cell(row)}</td>
      ))}
    </tr>
  );
  return (
    <div className="counts panel" role="group" aria-label={`Leads by ${by.toLowerCase()}`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {[by, ...columns.map(({ label }) => label)].map((label) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows.map(([heading, row], index) => line(heading, row, index))}</tbody>
        <tfoot>{line("All", totals)}</tfoot>
      </table>
    </div>
  );
}

function countColumn<Key extends string>({
  key,
  label,
}: {
  key: Key;
  label: string;
}): Column<Record<Key, number>> {
  return { label, cell: (row) => figure(row[key]) };
}

export function YearTable({ totals, years }: ProgressCounts): ReactNode {
  return (
    <CountTable<Counts>
      by="Year"
      columns={seriesIn(totals).map(countColumn)}
      rows={years.map((row) => [yearLabel(row.year), row])}
      totals={totals}
    />
  );
}

function went({ pushed, deadEnds }: Counts): ReactNode {
  const tried = pushed + deadEnds;
  if (tried === 0) return "–";
  return (
    <>
      <strong>{Math.round((100 * pushed) / tried)}%</strong>
      <div className="quiet">
        {figure(pushed)} of {figure(tried)}
      </div>
    </>
  );
}

export function GradeTable({ totals, grades }: ProgressCounts): ReactNode {
  const others = endingsIn(totals).filter(({ key }) => key !== "pushed");
  return (
    <CountTable<typeof totals>
      by="Grade"
      columns={[
        { label: "Went", cell: went },
        ...others.map(countColumn),
        countColumn({ key: "open", label: "Open" }),
      ]}
      rows={grades.map((row) => [<GradeBadge key={row.grade} grade={row.grade} />, row])}
      totals={totals}
    />
  );
}
