import {
  type ColumnDef,
  columnVisibilityFeature,
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
} from "@tanstack/react-table";
import type { ReactNode } from "react";
import type { Words } from "@/lib/base/words/words";
import { metres } from "@/lib/model/geometry/wording";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { ActionButton } from "../_events/actions";
import { GradeBadge } from "../_qm/grade-badge";
import { Marks } from "../_qm/marks";
import { QmLink } from "../_qm/qm-link";
import { StatusTag } from "../_qm/status-tag";
import { Thumbnail } from "../_qm/thumbnail";
import { rich } from "../_words/rich";
import type { QmRow } from "./list-view";

export const features = tableFeatures({ rowSortingFeature, columnVisibilityFeature });

const column = createColumnHelper<typeof features, QmRow>();

type Measure = "depth" | "distance" | "gap";

function measureName(key: Measure, words: Words): () => ReactNode {
  return () => (
    <span className="measure-name" title={words.t(`list.meaning.${key}`)}>
      {words.t(`list.column.${key}`)}
    </span>
  );
}

/** A card has no headings, so there a word goes with the figure. */
function measure(length: number | null, key: Measure, words: Words): ReactNode {
  if (length === null) return null;
  return (
    <span className="measure">
      {rich(words, `list.measure.${key}`, {
        length: metres(length, words),
        word: (text) => <span>{text}</span>,
      })}
    </span>
  );
}

/** The id of a sortable column is its key in `?sort=`. */
export function columnsIn(words: Words): ColumnDef<typeof features, QmRow>[] {
  return column.columns([
    column.accessor("grade", {
      header: words.t("list.column.grade"),
      cell: ({ row }) => <GradeBadge grade={row.original.grade} mainGrade={row.original.mainGrade} />,
    }),
    column.accessor("description", {
      header: words.t("list.column.description"),
      cell: ({ row: { original: qm } }) => (
        <>
          {qm.picture && <Thumbnail qm={qm} picture={qm.picture} />}
          <QmLink qm={qm} />{" "}
          <Marks
            suggested={qm.suggested}
            saidDone={qm.saidDone}
            pending={qm.pending}
            attention={qm.attention}
            planned={qm.planned}
          />{" "}
          {qm.hasProblem && (
            <span className="tag" data-kind="warning">
              {words.t("list.hasProblem")}
            </span>
          )}
          {qm.kinds.length > 0 && (
            <span className="row-kinds">
              {" "}
              {qm.kinds.map((kind) => words.t(`kind.name.${kind}`)).join(" · ")}
            </span>
          )}
          {qm.details && <div className="attributes">{qm.details}</div>}
        </>
      ),
    }),
    column.accessor("cave", {
      header: words.t("list.column.cave"),
      cell: ({ getValue }) => <span>{getValue()}</span>,
    }),
    column.accessor("survey", {
      header: words.t("list.column.survey"),
      cell: ({ getValue }) => getValue() && <span title={getValue()}>{lastLevels(getValue(), 1)}</span>,
    }),
    column.accessor("name", {
      header: words.t("list.column.name"),
      cell: ({ getValue }) => <span>{getValue()}</span>,
    }),
    column.accessor("nearestStation", {
      header: words.t("list.column.nearestStation"),
      cell: ({ getValue }) =>
        getValue() &&
        rich(words, "list.atStation", {
          word: (text) => <span className="card-word">{text}</span>,
          station: () => <code title={getValue()}>{lastLevels(getValue(), 2)}</code>,
        }),
    }),
    column.accessor("date", {
      header: words.t("list.column.date"),
      sortDescFirst: true,
      cell: ({ getValue }) => words.date(getValue() ?? ""),
    }),
    column.accessor("depth", {
      header: measureName("depth", words),
      sortDescFirst: true,
      cell: ({ getValue }) => measure(getValue(), "depth", words),
    }),
    column.accessor("distance", {
      header: measureName("distance", words),
      cell: ({ getValue }) => measure(getValue(), "distance", words),
    }),
    column.accessor("gap", {
      header: measureName("gap", words),
      cell: ({ getValue }) => measure(getValue(), "gap", words),
    }),
    column.accessor("status", {
      header: words.t("list.column.status"),
      cell: ({ row }) => <StatusTag qm={row.original} />,
    }),
    column.display({
      id: "action",
      header: () => <span className="unseen">{words.t("list.column.action")}</span>,
      cell: ({ row: { original: qm } }) => {
        if (qm.status === "removed") return null;
        const type = qm.status === "open" ? "tick" : "reopen";
        return (
          <ActionButton
            action={{ type, qm }}
            look={type === "tick" ? "tick" : "plain"}
            label={words.t(`list.actionOn.${type}`, { qm: qmLabel(qm) })}
          >
            {words.t(`list.action.${type}`)}
          </ActionButton>
        );
      },
    }),
  ]);
}
