import type { ReactNode } from "react";
import { useWords } from "#words";
import { FILTER_NAMES } from "@/lib/model/filters/filter";
import { inSiteSnapshot, siteDatabase } from "@/lib/store/database/site";
import { meaningsIn } from "@/lib/store/queries/facets";
import { geometryState } from "@/lib/store/queries/geometry";
import type { MapSource } from "../_map/map-data";
import { PositionsAdvice } from "../_map/positions-advice";
import { GradeKey } from "../_qm/grade-key";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { NoQmsYet } from "../_site/no-qms-yet";
import { keepFilterError, type SearchParams, toSearch } from "../_site/request";
import { currentState } from "../_site/state";
import { getWords } from "../_words/request";
import { ExportLinks } from "./export-links";
import { ListLink } from "./list-link";
import type { ListView } from "./list-view";
import { loadList, PAGE_SIZE } from "./load-list";
import { QmBrowser } from "./qm-browser";

function NoRows({ view: { path, query }, narrowed }: { view: ListView; narrowed: boolean }): ReactNode {
  const words = useWords();
  const everyStatus = query.status === "all";
  if (everyStatus && !narrowed) return <NoQmsYet />;
  return (
    <EmptyState
      title={
        narrowed ? words.t("list.none.match") : words.t("list.none.here", { status: query.status || "open" })
      }
    >
      <p>{words.t(narrowed ? "list.none.widen" : "list.none.otherStatus")}</p>
      <p className="button-row">
        {narrowed && (
          <ListLink className="button" path={path}>
            {words.t("list.clearFilters")}
          </ListLink>
        )}
        {!everyStatus && (
          <ListLink className="button" path={path} query={{ ...query, status: "all" }}>
            {words.t("list.none.everyStatus")}
          </ListLink>
        )}
      </p>
    </EmptyState>
  );
}

interface Props {
  /** Null for the QMs of all caves. */
  cave: string | null;
  path: string;
  params: SearchParams;
  /** Which of list and map a narrow screen shows first. Without it there is no map. */
  opensOn?: MapSource["opensOn"];
}

export async function QmList({ cave, path, params, opensOn }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { geometryVersion: version, revision } = await currentState();
  const [list, meanings] = await inSiteSnapshot(() =>
    Promise.all([
      loadList(path, toSearch(params), cave, words).catch(keepFilterError),
      meaningsIn(siteDatabase(), cave === null ? [] : [cave]),
    ]),
  );
  if (list instanceof Error) return <BadAddress error={list} path={path} />;

  const { view, total, page, pages } = list;
  const status = view.query.status || "open";
  const narrowed = FILTER_NAMES.some((name) => name !== "status" && view.query[name]);
  const map = opensOn && version !== null ? { cave, version, revision, opensOn } : null;
  const advice = opensOn && !map ? (await geometryState(siteDatabase())).advice : null;
  const summary = (
    <>
      <div className="list-summary">
        <p role="status">{words.t("list.count", { status, count: total })}</p>
        {narrowed && total > 0 && (
          <ListLink path={path} aria-label={words.t("list.clearFilters")}>
            {words.t("list.clear")}
          </ListLink>
        )}
        <ExportLinks query={view.query} cave={cave} />
      </div>
      {advice && (
        <p className={opensOn === "map" ? "callout" : "no-map quiet"}>
          <strong>{words.t("map.none")}</strong> <PositionsAdvice advice={advice} />
        </p>
      )}
    </>
  );
  return (
    <div className="qm-list">
      <QmBrowser view={view} page={page} pages={pages} pageSize={PAGE_SIZE} map={map} summary={summary}>
        {total === 0 && <NoRows view={view} narrowed={narrowed} />}
      </QmBrowser>
      <GradeKey grades={view.grades.map(({ value }) => value)} meanings={meanings} />
    </div>
  );
}
