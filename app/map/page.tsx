import type { ReactNode } from "react";
import { QmList } from "../_list/qm-list";
import type { SearchParams } from "../_site/request";
import { getWords } from "../_words/request";
import { titled } from "../_words/titled";

export const generateMetadata = titled("site.map");

export default async function MapPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const words = await getWords();
  return (
    <>
      <h1 className="unseen">{words.t("map.ofArea")}</h1>
      <QmList cave={null} path="/map" opensOn="map" params={await props.searchParams} />
    </>
  );
}
