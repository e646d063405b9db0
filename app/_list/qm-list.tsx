import type { ReactNode } from "react";
import { gradeMeanings } from "@/lib/database/repository";
import { siteDatabase } from "@/lib/database/site";
import { FILTER_NAMES } from "@/lib/filters/filter";
import { GradeKey } from "../_qm/grade-key";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { NoQmsYet } from "../_site/no-qms-yet";
import { Pager } from "../_site/pager";
import { keepFilterError, toSearch, type SearchParams } from "../_site/request";
import { caveUrl, withQuery } from "../_site/urls";
import { counted } from "../_site/wording";
import { ExportLinks } from "./export-links";
import type { ListView } from "./list-view";
import { loadList } from "./load-list";
import { QmBrowser } from "./qm-browser";

function NoRows({ view: { path, query }, narrowed }: { view: ListView; narrowed: boolean }): ReactNode {
  const everyStatus = query.status === "all";
  if (everyStatus && !narrowed) return <NoQmsYet />;
  return (
    <EmptyState title={narrowed ? "No QMs match" : `No ${query.status || "open"} QMs here`}>
      <p>
        {narrowed
          ? "Try fewer words or grades, or widen the list."
          : "There may be some with another status."}
      </p>
      <p className="button-row">
        {narrowed && (
          <a className="button" href={path}>
            Clear the filters
          </a>
        )}
        {!everyStatus && (
          <a className="button" href={withQuery(path, { ...query, status: "all" })}>
            Look in every status
          </a>
        )}
      </p>
    </EmptyState>
  );
}

/** The QMs of one cave, or with a null `cave` of all. */
export async function QmList({
  cave,
  params,
}: {
  cave: string | null;
  params: SearchParams;
}): Promise<ReactNode> {
  const path = cave === null ? "/qms" : caveUrl(cave);
  const [list, meanings] = await Promise.all([
    loadList(path, toSearch(params), cave).catch(keepFilterError),
    gradeMeanings(siteDatabase()),
  ]);
  if (list instanceof Error) return <BadAddress error={list} path={path} />;

  const { view, total, page, pages } = list;
  const status = view.query.status || "open";
  const narrowed = FILTER_NAMES.some((name) => name !== "status" && view.query[name]);
  return (
    <div className="qm-list">
      <QmBrowser view={view}>
        <div className="list-summary">
          <p role="status">{counted(total, status === "all" ? "QM" : `${status} QM`)}</p>
          {narrowed && total > 0 && (
            <a href={path} aria-label="Clear the filters">
              Clear
            </a>
          )}
          <ExportLinks query={view.query} cave={cave} />
        </div>
        {total === 0 && <NoRows view={view} narrowed={narrowed} />}
      </QmBrowser>
      <Pager path={path} query={view.query} page={page} pages={pages} />
      <GradeKey grades={view.grades.map(({ value }) => value)} meanings={meanings} />
    </div>
  );
}
