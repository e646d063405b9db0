import type { Metadata } from "next";
import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { siteDatabase } from "@/lib/store/database/site";
import { pageOfStaleMentions } from "@/lib/store/queries/mentions";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { UpkeepHead } from "../_upkeep/upkeep-head";
import { MentionList } from "./passage";

const PAGE_SIZE = 100;

export const metadata: Metadata = { title: "Stale mentions" };

async function Stale({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const loading = loadPage(search, PAGE_SIZE, (range) => pageOfStaleMentions(siteDatabase(), range));
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/mentions" />;
  if (list.total === 0) {
    return (
      <EmptyState title="No description mentions a completed QM">
        <p>
          The pages checked are those in the folder that <code>descriptions</code> names in{" "}
          <code>qmtrack.json</code>. Look again after the next tick.
        </p>
      </EmptyState>
    );
  }
  return (
    <>
      <p>
        The cave descriptions mention a completed QM in {counted(list.total, "place")}. Say what was found,
        take the QM out and save the file, and it leaves this list.
      </p>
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
