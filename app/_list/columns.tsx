import {
  columnVisibilityFeature,
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
} from "@tanstack/react-table";
import type { ReactNode } from "react";
import { metres } from "@/lib/model/geometry/wording";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { ActionButton } from "../_events/actions";
import { GradeBadge } from "../_qm/grade-badge";
import { Marks } from "../_qm/marks";
import { QmLink } from "../_qm/qm-link";
import { StatusTag } from "../_qm/status-tag";
import { Thumbnail } from "../_qm/thumbnail";
import type { QmRow } from "./list-view";

export const features = tableFeatures({ rowSortingFeature, columnVisibilityFeature });

const column = createColumnHelper<typeof features, QmRow>();

function measureName(name: string, meaning: string): () => ReactNode {
  return () => (
    <span className="measure-name" title={meaning}>
      {name}
    </span>
  );
}

/** A card has no headings, so there `word` follows the figure. */
function measure(length: number | null, word: string): ReactNode {
  if (length === null) return null;
  return (
    <span className="measure">
      {metres(length)}
      <span> {word}</span>
    </span>
  );
}

/** The id of a sortable column is its key in `?sort=`. */
export const columns = column.columns([
  column.accessor("grade", {
    header: "Grade",
    cell: ({ row }) => <GradeBadge grade={row.original.grade} mainGrade={row.original.mainGrade} />,
  }),
  column.accessor("description", {
    header: "Description",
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
            has a problem
          </span>
        )}
        {qm.kinds.length > 0 && <span className="row-kinds"> {qm.kinds.join(" · ")}</span>}
        {qm.details && <div className="attributes">{qm.details}</div>}
      </>
    ),
  }),
  column.accessor("cave", {
    header: "Cave",
    cell: ({ getValue }) => <span>{getValue()}</span>,
  }),
  column.accessor("survey", {
    header: "Survey",
    cell: ({ getValue }) => getValue() && <span title={getValue()}>{lastLevels(getValue(), 1)}</span>,
  }),
  column.accessor("name", { header: "QM", cell: ({ getValue }) => <span>{getValue()}</span> }),
  column.accessor("nearestStation", {
    header: "Station",
    cell: ({ getValue }) => getValue() && <code title={getValue()}>{lastLevels(getValue(), 2)}</code>,
  }),
  column.accessor("date", { header: "Date", sortDescFirst: true }),
  column.accessor("depth", {
    header: measureName("Depth", "Below the entrance"),
    sortDescFirst: true,
    cell: ({ getValue }) => measure(getValue(), "deep"),
  }),
  column.accessor("distance", {
    header: measureName("Way in", "From the nearest entrance, along the passage"),
    cell: ({ getValue }) => measure(getValue(), "in"),
  }),
  column.accessor("gap", {
    header: measureName("Gap", "To other passage, through the rock"),
    cell: ({ getValue }) => measure(getValue(), "gap"),
  }),
  column.accessor("status", { header: "Status", cell: ({ row }) => <StatusTag qm={row.original} /> }),
  column.display({
    id: "action",
    header: () => <span className="unseen">Action</span>,
    cell: ({ row: { original: qm } }) => {
      if (qm.status === "removed") return null;
      const [type, text] =
        qm.status === "open" ? (["tick", "Tick"] as const) : (["reopen", "Reopen"] as const);
      return (
        <ActionButton
          action={{ type, qm }}
          look={type === "tick" ? "tick" : "plain"}
          label={`${text} ${qmLabel(qm)}`}
        >
          {text}
        </ActionButton>
      );
    },
  }),
]);
