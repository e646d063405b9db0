import type { Metadata } from "next";
import type { ReactNode } from "react";
import { QmList } from "../_list/qm-list";
import type { SearchParams } from "../_site/request";

export const metadata: Metadata = { title: "All QMs" };

export default async function AllQmsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <>
      <div className="page-head">
        <h1>All QMs</h1>
      </div>
      <QmList cave={null} path="/qms" params={await searchParams} />
    </>
  );
}
