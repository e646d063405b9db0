import type { ReactNode } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { pageOfAttention } from "@/lib/store/queries/attention";
import { Question } from "../_attention/question";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { UpkeepHead } from "../_upkeep/upkeep-head";
import { getWords } from "../_words/request";
import { titled } from "../_words/titled";

const PAGE_SIZE = 20;

export const generateMetadata = titled("upkeep.attention");

async function Questions({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const words = await getWords();
  const loading = loadPage(search, PAGE_SIZE, (range) => pageOfAttention(siteDatabase(), range));
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/attention" />;
  if (list.total === 0) {
    return (
      <EmptyState title={words.t("attention.none")}>
        <p>{words.t("attention.noneHint")}</p>
        <a className="button" href="/write-back">
          {words.t("upkeep.toWriteBack")}
        </a>
      </EmptyState>
    );
  }
  return (
    <>
      <ul className="questions">
        {list.items.map((item) => (
          <li key={item.qm.id} className="panel">
            <Question item={item} />
          </li>
        ))}
      </ul>
      <Pager path="/attention" page={list.page} pages={list.pages} />
    </>
  );
}

export default async function AttentionPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <>
      <UpkeepHead path="/attention" lede="attention.lede" />
      <Questions search={toSearch(await props.searchParams)} />
    </>
  );
}
