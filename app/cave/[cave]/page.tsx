import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { caveText, hasOwnId } from "@/lib/model/qm/wording";
import { isSystem } from "@/lib/model/survey/systems";
import { QmList } from "../../_list/qm-list";
import { AddLead } from "../../_new-lead/add-lead";
import { type SearchParams, toSearch } from "../../_site/request";
import { caveUrl } from "../../_site/urls";
import { getWords } from "../../_words/request";
import { ProgressLink } from "../../progress/link";
import { SystemLinks } from "./system-links";
import { cavesAt, WhichCave } from "./which-cave";

interface Props {
  params: Promise<{ cave: string }>;
  searchParams: Promise<SearchParams>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const words = await getWords();
  const [cave, other] = (await cavesAt((await params).cave)) ?? [];
  return {
    title: other ? words.t("cave.which") : cave ? caveText(cave, words) : words.t("site.notFound.title"),
  };
}

export default async function CavePage({ params, searchParams }: Props): Promise<ReactNode> {
  const caves = (await cavesAt(decodeURIComponent((await params).cave))) ?? [];
  const query = toSearch(await searchParams).toString();
  if (caves.length > 1) return <WhichCave caves={caves} rest={query && `?${query}`} />;
  const cave = caves[0] ?? notFound();
  return (
    <>
      <div className="page-head with-button">
        <div className="page-head">
          <h1>{caveText(cave, await getWords())}</h1>
          {hasOwnId(cave) && <p>{cave.id}</p>}
          {!isSystem(cave) && <SystemLinks cave={cave} />}
          <p>
            <ProgressLink cave={cave.id} />
          </p>
        </div>
        <AddLead draft={{ cave: cave.id }} />
      </div>
      {isSystem(cave) && <SystemLinks cave={cave} />}
      <QmList cave={cave.id} path={caveUrl(cave.id)} opensOn="list" params={await searchParams} />
    </>
  );
}
