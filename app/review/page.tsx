import type { Metadata } from "next";
import type { ReactNode } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { geometryVersion } from "@/lib/store/queries/geometry";
import { pageOfSuggestions } from "@/lib/store/queries/suggestions";
import { SuggestedTick } from "../_qm/suggested-tick";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { facetChips, LinkChips } from "../_site/link-chips";
import { Pager } from "../_site/pager";
import { chosen, keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { UpkeepHead } from "../_upkeep/upkeep-head";
import { ReviewedLead } from "./reviewed-lead";
import { SaidDoneList } from "./said-done-list";
import { SuggestionPicture } from "./suggestion-picture";

const PAGE_SIZE = 50;

export const metadata: Metadata = { title: "Review" };

async function Suggestions({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const cave = chosen(search, "cave");
  const loading = loadPage(search, PAGE_SIZE, (range) =>
    pageOfSuggestions(siteDatabase(), { cave, ...range }),
  );
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/review" />;
  const saidDone = await pageOfSuggestions(siteDatabase(), {
    cave,
    reason: "said-done",
    limit: PAGE_SIZE,
    offset: 0,
  });
  const geometry = await geometryVersion(siteDatabase());
  return (
    <>
      {list.caves.length > (cave ? 0 : 1) && (
        <LinkChips
          label="Cave"
          chips={facetChips(list.caves, { path: "/review", name: "cave", value: cave })}
        />
      )}
      {saidDone.total > 0 && list.page === 1 && <SaidDoneList {...saidDone} />}
      {list.total + saidDone.total === 0 && (
        <EmptyState title={cave ? "Nothing to review in this cave" : "Nothing to review"}>
          <p>
            An open QM appears here when a later survey seems to leave from it, or its description says that
            it has been done. Look again after the next survey is typed in.
          </p>
          <a className="button" href="/write-back">
            Write the ticks into the files
          </a>
        </EmptyState>
      )}
      {list.total > 0 && (
        <section className="review-part">
          <h2>Probably pushed</h2>
          <ul className="rows panel">
            {list.qms.map((qm) => (
              <li key={qm.id} className="suggestion">
                <ReviewedLead qm={qm} />
                <SuggestionPicture qm={qm} geometry={geometry} />
                <SuggestedTick qm={qm} />
              </li>
            ))}
          </ul>
        </section>
      )}
      <Pager path="/review" query={{ cave: cave ?? "" }} page={list.page} pages={list.pages} />
    </>
  );
}

export default async function ReviewPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  return (
    <>
      <UpkeepHead path="/review">Open QMs that have probably been done</UpkeepHead>
      <Suggestions search={toSearch(await props.searchParams)} />
    </>
  );
}
