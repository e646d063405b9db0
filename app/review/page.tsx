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
import { getWords } from "../_words/request";
import { titled } from "../_words/titled";

const PAGE_SIZE = 50;

export const generateMetadata = titled("upkeep.review");

async function Suggestions({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const words = await getWords();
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
          label={words.t("list.column.cave")}
          chips={facetChips(list.caves, { path: "/review", name: "cave", value: cave })}
        />
      )}
      {saidDone.total > 0 && list.page === 1 && <SaidDoneList {...saidDone} />}
      {list.total + saidDone.total === 0 && (
        <EmptyState title={cave ? words.t("review.noneInCave") : words.t("review.none")}>
          <p>{words.t("review.noneHint")}</p>
          <a className="button" href="/write-back">
            {words.t("upkeep.toWriteBack")}
          </a>
        </EmptyState>
      )}
      {list.total > 0 && (
        <section className="review-part">
          <h2>{words.t("review.probablyPushed")}</h2>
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
      <UpkeepHead path="/review" lede="review.lede" />
      <Suggestions search={toSearch(await props.searchParams)} />
    </>
  );
}
