import type { ReactNode } from "react";

import { siteDatabase } from "@/lib/store/database/site";
import { pageOfStaleMentions } from "@/lib/store/queries/mentions";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { UpkeepHead } from "../_upkeep/upkeep-head";
import { MentionList } from "./passage";
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { titled } from "../_words/titled";

const PAGE_SIZE = 100;

export const generateMetadata = titled("upkeep.mentions");

async function Stale({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const words = await getWords();
  const loading = loadPage(search, PAGE_SIZE, (range) => pageOfStaleMentions(siteDatabase(), range));
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/mentions" />;
  if (list.total === 0) {
    return (
      <EmptyState title={words.t("mentions.none")}>
        <p>{rich(words, "mentions.noneHint", { code: (text) => <code>{text}</code> })}</p>
      </EmptyState>
    );
  }
  return (
    <>
      <p>{words.t("mentions.count", { count: list.total })}</p>
      <MentionList mentions={list.mentions} />
      <Pager path="/mentions" page={list.page} pages={list.pages} />
    </>
  );
}

export default async function MentionsPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <>
      <UpkeepHead path="/mentions" />
      <Stale search={toSearch(await props.searchParams)} />
    </>
  );
}
