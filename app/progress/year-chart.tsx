import type { ReactNode } from "react";
import { useWords } from "#words";
import type { ProgressCounts, YearCounts } from "@/lib/analysis/progress/counts";
import { endingsIn, type Series, seriesIn, yearLabel } from "./series";

/** In pixels. Only widths are in proportion, so that the words are as large on a phone as anywhere. */
const BAR = 13;
const GAP = 2;
const YEAR_HEIGHT = 38;
const LABEL_GAP = 6;

function sumOf(row: YearCounts, series: Series[]): number {
  return series.reduce((sum, { key }) => sum + row[key], 0);
}

function Bar({
  row,
  parts,
  y,
  most,
}: {
  row: YearCounts;
  parts: Series[];
  y: number;
  most: number;
}): ReactNode {
  const words = useWords();
  const across = (count: number): string => `${((100 * count) / most).toFixed(2)}%`;
  const total = sumOf(row, parts);
  if (total === 0) return null;
  return (
    <>
      {parts.map(
        ({ key }, index) =>
          row[key] > 0 && (
            <rect
              key={key}
              data-series={key}
              x={across(sumOf(row, parts.slice(0, index)))}
              y={y}
              width={across(row[key])}
              height={BAR}
            />
          ),
      )}
      <text x={across(total)} dx={LABEL_GAP} y={y + BAR / 2} className="amount">
        {words.number(total)}
      </text>
    </>
  );
}

/** Two bars a year: what was found, and what was ended. Fills tell the parts apart where there is no colour. */
export function YearChart({ totals, years }: ProgressCounts): ReactNode {
  const words = useWords();
  const [series, endings] = [seriesIn(totals), endingsIn(totals)];
  const most = Math.max(...years.flatMap((row) => [row.found, sumOf(row, endings)]));
  return (
    <figure className="year-chart panel">
      <figcaption>
        {series.map(({ key, label }) => (
          <span key={key}>
            <svg width={BAR * 2} height={BAR} aria-hidden>
              <rect data-series={key} width="100%" height="100%" />
            </svg>
            {words.t(label)}
          </span>
        ))}
      </figcaption>
      <div>
        <svg
          width="100%"
          height={years.length * YEAR_HEIGHT}
          role="img"
          aria-label={words.t("progress.chart")}
        >
          <defs>
            <pattern
              id="hatched"
              width="5"
              height="5"
              patternUnits="userSpaceOnUse"
              patternTransform="rotate(45)"
            >
              <path d="M0 0h2v5H0z" />
            </pattern>
            <pattern id="dotted" width="4" height="4" patternUnits="userSpaceOnUse">
              <circle cx="2" cy="2" r="1" />
            </pattern>
          </defs>
          {years.map((row, index) => (
            <g key={row.year} transform={`translate(0 ${index * YEAR_HEIGHT})`}>
              <text x={-LABEL_GAP} y={BAR + GAP / 2} textAnchor="end">
                {yearLabel(row.year, words)}
              </text>
              <Bar row={row} parts={series.slice(0, 1)} y={0} most={most} />
              <Bar row={row} parts={endings} y={BAR + GAP} most={most} />
            </g>
          ))}
        </svg>
      </div>
    </figure>
  );
}
