import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { findCave } from "@/lib/database/caves";
import { siteDatabase } from "@/lib/database/site";
import { QmList } from "../../_list/qm-list";
import { decodeSegment, type SearchParams } from "../../_site/request";

interface Props {
  params: Promise<{ cave: string }>;
  searchParams: Promise<SearchParams>;
}

const caveAt = cache(async (segment: string) => {
  const id = decodeSegment(segment);
  return id === null ? null : findCave(siteDatabase(), id);
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await caveAt((await params).cave))?.name ?? "Not found" };
}

export default async function CavePage({ params, searchParams }: Props): Promise<ReactNode> {
  const cave = (await caveAt((await params).cave)) ?? notFound();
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
