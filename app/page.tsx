import type { Metadata } from "next";
import type { ReactNode } from "react";
import { useWords } from "#words";
import { compareGrades } from "@/lib/model/qm/grades";
import { hasOwnId, namedFor } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { type CaveSummary, listCaves } from "@/lib/store/queries/caves";
import { meaningsIn } from "@/lib/store/queries/facets";
import { countUnlisted } from "@/lib/store/queries/unlisted";
import { CaveGroups, hasQms } from "./_home/cave-groups";
import { GradeKey } from "./_qm/grade-key";
import { NoQmsYet } from "./_site/no-qms-yet";
import { stateIfKnown } from "./_site/state";
import { caveUrl, withQuery } from "./_site/urls";
import { getWords } from "./_words/request";
import { rich } from "./_words/rich";
import { ProgressLink } from "./progress/link";
import { ComingTrips } from "./trip/coming-trips";

/** The layout's template does not reach the page beside it. */
export async function generateMetadata(): Promise<Metadata> {
  return { title: `${(await getWords()).t("site.caves")} · qmtrack` };
}

function CavesWithoutQms({ caves }: { caves: CaveSummary[] }): ReactNode {
  const words = useWords();
  return (
    <details className="quiet-caves">
      <summary>{words.t("home.withoutQms", { count: caves.length })}</summary>
      <ul>
        {caves.map(({ id, name }) => (
          <li key={id}>
            <a href={withQuery(caveUrl(id), { status: "all" })}>
              {hasOwnId({ id, name }) ? `${name} (${id})` : name}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}

export default async function CavesPage(): Promise<ReactNode> {
  const words = await getWords();
  const db = siteDatabase();
  const [caves, meanings, ingest] = await Promise.all([
    listCaves(db, words.compare).then((all) => all.map((cave) => namedFor(cave, words))),
    meaningsIn(db),
    stateIfKnown(),
  ]);
  const withQms = caves.filter(hasQms);
  // The first accepted lead takes the place of `NoQmsYet`, and the way to the others must not go with it.
  const possible = withQms.length > 0 ? await countUnlisted(db) : 0;
  const without = caves.filter((cave) => !hasQms(cave) && !withQms.some(({ system }) => system === cave.id));
  const open = caves.reduce((sum, cave) => sum + cave.open, 0);
  // A system counts as a cave only where none of its own caves has an open QM.
  const withOpenQms = caves.filter(
    (cave) =>
      cave.open > 0 && !caves.some((other) => other !== cave && other.system === cave.id && other.open > 0),
  );
  const grades = new Set(caves.flatMap((cave) => cave.openByGrade.map(({ grade }) => grade)));
  return (
    <>
      <div className="page-head split">
        <div>
          <h1>{words.t("site.caves")}</h1>
          {withQms.length > 0 && (
            <p>
              {rich(words, possible > 0 ? "home.openAndPossible" : "home.open", {
                open,
                caves: withOpenQms.length,
                possible,
                qms: (text) => <a href="/qms">{text}</a>,
                leads: (text) => <a href="/unlisted">{text}</a>,
              })}{" "}
              · <ProgressLink />
            </p>
          )}
        </div>
        <form className="quick-search" role="search" action="/qms">
          <input
            type="search"
            name="q"
            aria-label={words.t("home.searchAll")}
            placeholder={words.t("home.searchAll")}
          />
          <button className="button">{words.t("list.search")}</button>
        </form>
      </div>
      <ComingTrips />
      {withQms.length > 0 ? <CaveGroups caves={caves} /> : ingest?.state === "idle" && <NoQmsYet />}
      {without.length > 0 && <CavesWithoutQms caves={without} />}
      <GradeKey grades={[...grades].sort(compareGrades)} meanings={meanings} />
    </>
  );
}
