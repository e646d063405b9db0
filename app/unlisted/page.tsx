import type { Metadata } from "next";
import type { ReactNode } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { geometryVersion } from "@/lib/store/queries/geometry";
import { listUnlisted, type UnlistedPage as Listed } from "@/lib/store/queries/unlisted";
import { gradesInUse } from "../_new-lead/grades-in-use";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { facetChips, LinkChips } from "../_site/link-chips";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { withQuery } from "../_site/urls";
import "../_styles/unlisted.css";
import { UpkeepHead } from "../_upkeep/upkeep-head";
import { unlistedChoice } from "./choice";
import { Triage } from "./triage";

const PAGE_SIZE = 50;
const PATH = "/unlisted";

type Choice = ReturnType<typeof unlistedChoice>;

export const metadata: Metadata = { title: "Possible leads" };

function Choices({ cave, dismissed, counts, caves }: Choice & Listed): ReactNode {
  const list = (show: string): string => withQuery(PATH, { cave: cave ?? "", show });
  const caveChips = facetChips(caves, {
    path: PATH,
    query: { show: dismissed ? "dismissed" : "" },
    name: "cave",
    value: cave,
  });
  return (
    <div className="remark-choices">
      <LinkChips
        label="Lists"
        chips={[
          { href: list(""), label: "To go through", count: counts.waiting, current: !dismissed },
          { href: list("dismissed"), label: "Dismissed", count: counts.dismissed, current: dismissed },
        ]}
      />
      {(caves.length > 1 || cave) && (
        <details>
          <summary>{cave ? `Cave: ${cave}` : "Choose a cave"}</summary>
          <LinkChips label="Caves" chips={caveChips} />
        </details>
      )}
    </div>
  );
}

function Nothing({ cave, dismissed }: Choice): ReactNode {
  const where = cave ? ` in ${cave}` : "";
  return (
    <EmptyState title={dismissed ? `Nothing is dismissed${where}` : `No possible leads${where}`}>
      <p>
        {dismissed
          ? "A remark that is dismissed stays here, and can be brought back."
          : "A remark appears here when it says that something goes on or was left, and it has no QM line."}
      </p>
      <a className="button" href={cave || dismissed ? PATH : "/qms"}>
        {cave || dismissed ? "See all possible leads" : "See the listed QMs"}
      </a>
    </EmptyState>
  );
}

async function PossibleLeads({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const db = siteDatabase();
  const list = await loadPage(search, PAGE_SIZE, async (range) => {
    const choice = unlistedChoice(search);
    return { ...choice, ...(await listUnlisted(db, { ...choice, ...range })) };
  }).catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path={PATH} />;
  const { cave = "", dismissed, leads, page, pages } = list;
  return (
    <>
      <Choices {...list} />
      <Triage
        {...{ leads, dismissed }}
        grades={await gradesInUse()}
        mapVersion={await geometryVersion(db)}
        empty={list.total === 0 && <Nothing {...list} />}
      >
        <Pager path={PATH} query={{ cave, show: dismissed ? "dismissed" : "" }} {...{ page, pages }} />
      </Triage>
    </>
  );
}

export default async function UnlistedPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <>
      <UpkeepHead path={PATH}>
        Guesses from the surveyors’ remarks, strongest first. They are not counted as QMs.
      </UpkeepHead>
      <PossibleLeads search={toSearch(await props.searchParams)} />
    </>
  );
}
