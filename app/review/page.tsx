import type { Metadata } from "next";
import type { ReactNode } from "react";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { pageOfSuggestions } from "@/lib/store/queries/suggestions";
import { GradeBadge } from "../_qm/grade-badge";
import { QmLink } from "../_qm/qm-link";
import { SuggestedTick } from "../_qm/suggested-tick";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { facetChips, LinkChips } from "../_site/link-chips";
import { Pager } from "../_site/pager";
import { chosen, keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { UpkeepHead } from "../_upkeep/upkeep-head";

const PAGE_SIZE = 50;

export const metadata: Metadata = { title: "Review" };

async function Suggestions({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const cave = chosen(search, "cave");
  const loading = loadPage(search, PAGE_SIZE, (range) =>
    pageOfSuggestions(siteDatabase(), { cave, ...range }),
  );
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/review" />;
  return (
    <>
      {list.caves.length > (cave ? 0 : 1) && (
        <LinkChips
          label="Cave"
          chips={facetChips(list.caves, { path: "/review", name: "cave", value: cave })}
        />
      )}
      {list.total === 0 ? (
        <EmptyState title={cave ? "Nothing to review in this cave" : "Nothing to review"}>
          <p>
            An open QM appears here when a later survey seems to leave from it. Look again after the next one
            is typed in.
          </p>
          <a className="button" href="/write-back">
            Write the ticks into the files
          </a>
        </EmptyState>
      ) : (
        <ul className="rows panel">
          {list.qms.map((qm) => (
            <li key={qm.id} className="activity">
              <div className="lead-line">
                <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
                <div>
                  <QmLink qm={qm} />
                  <p className="quiet">
                    {qm.cave} · {qmLabel(qm)} at <code>{lastLevels(qm.nearestStation, 2)}</code>
                    {qm.date && ` · ${qm.date}`}
                  </p>
                </div>
              </div>
              <SuggestedTick qm={qm} />
            </li>
          ))}
        </ul>
      )}
      <Pager path="/review" query={{ cave: cave ?? "" }} page={list.page} pages={list.pages} />
    </>
  );
}

export default async function ReviewPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  return (
    <>
      <UpkeepHead path="/review">Open QMs that another survey has probably pushed</UpkeepHead>
      <Suggestions search={toSearch(await props.searchParams)} />
    </>
  );
}
