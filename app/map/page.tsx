import type { Metadata } from "next";
import type { ReactNode } from "react";
import { QmList } from "../_list/qm-list";
import type { SearchParams } from "../_site/request";

export const metadata: Metadata = { title: "Map" };

export default async function MapPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  return (
    <>
      <h1 className="unseen">Map of the area</h1>
      <QmList cave={null} path="/map" opensOn="map" params={await props.searchParams} />
    </>
  );
}
