import type { ReactNode } from "react";
import { siteDatabase } from "@/lib/store/database/site";
import { geometryVersion } from "@/lib/store/queries/geometry";
import { listUnlisted, type UnlistedPage as Listed } from "@/lib/store/queries/unlisted";
import { useWords } from "#words";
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
import { titled } from "../_words/titled";

const PAGE_SIZE = 50;
const PATH = "/unlisted";

type Choice = ReturnType<typeof unlistedChoice>;

export const generateMetadata = titled("upkeep.unlisted");

function Choices({ cave, dismissed, counts, caves }: Choice & Listed): ReactNode {
  const words = useWords();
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
        label={words.t("unlisted.lists")}
        chips={[
          { href: list(""), label: words.t("unlisted.waiting"), count: counts.waiting, current: !dismissed },
          {
            href: list("dismissed"),
            label: words.t("unlisted.dismissed"),
            count: counts.dismissed,
            current: dismissed,
          },
        ]}
      />
      {(caves.length > 1 || cave) && (
        <details>
          <summary>{cave ? words.t("unlisted.cave", { cave }) : words.t("unlisted.chooseCave")}</summary>
          <LinkChips label={words.t("site.caves")} chips={caveChips} />
        </details>
      )}
    </div>
  );
}

function Nothing({ cave, dismissed }: Choice): ReactNode {
  const words = useWords();
  const where = { where: cave ? "cave" : "all", cave: cave ?? "" };
  return (
    <EmptyState title={words.t(dismissed ? "unlisted.noneDismissed" : "unlisted.none", where)}>
      <p>{dismissed ? words.t("unlisted.noneDismissedHint") : words.t("unlisted.noneHint")}</p>
      <a className="button" href={cave || dismissed ? PATH : "/qms"}>
        {cave || dismissed ? words.t("unlisted.seeAll") : words.t("unlisted.seeListed")}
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
      <UpkeepHead path={PATH} lede="unlisted.lede" />
      <PossibleLeads search={toSearch(await props.searchParams)} />
    </>
  );
}
