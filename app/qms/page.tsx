import type { ReactNode } from "react";
import { QmList } from "../_list/qm-list";
import type { SearchParams } from "../_site/request";
import { getWords } from "../_words/request";
import { titled } from "../_words/titled";

export const generateMetadata = titled("list.allQms");

export default async function AllQmsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const words = await getWords();
  return (
    <>
      <div className="page-head">
        <h1>{words.t("list.allQms")}</h1>
      </div>
      <QmList cave={null} path="/qms" params={await searchParams} />
    </>
  );
}
