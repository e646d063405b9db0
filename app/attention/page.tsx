import type { Metadata } from "next";
import type { ReactNode } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { pageOfAttention } from "@/lib/store/queries/attention";
import { Question } from "../_attention/question";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { UpkeepHead } from "../_upkeep/upkeep-head";

const PAGE_SIZE = 20;

export const metadata: Metadata = { title: "Attention" };

async function Questions({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const loading = loadPage(search, PAGE_SIZE, (range) => pageOfAttention(siteDatabase(), range));
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/attention" />;
  if (list.total === 0) {
    return (
      <EmptyState title="Nothing needs a decision">
        <p>
          A lead appears here when two decisions about it disagree, when it may be the same as another, or
          when it leaves the files before someone’s work on it is written there.
        </p>
        <a className="button" href="/write-back">
          Write the ticks into the files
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
      <UpkeepHead path="/attention">What only a person can decide</UpkeepHead>
      <Questions search={toSearch(await props.searchParams)} />
    </>
  );
}
