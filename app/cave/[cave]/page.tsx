import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { findCave } from "@/lib/database/caves";
import { QmList } from "../../_list/qm-list";
import { finder, type SearchParams } from "../../_site/request";

interface Props {
  params: Promise<{ cave: string }>;
  searchParams: Promise<SearchParams>;
}

const caveAt = finder(findCave);

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await caveAt((await params).cave))?.name ?? "Not found" };
}

export default async function CavePage({ params, searchParams }: Props): Promise<ReactNode> {
  const cave = (await caveAt(decodeURIComponent((await params).cave))) ?? notFound();
  return (
    <>
      <div className="page-head">
        <h1>{cave.name}</h1>
        {cave.name !== cave.id && <p>{cave.id}</p>}
      </div>
      <QmList cave={cave.id} params={await searchParams} />
    </>
  );
}
