import type { Metadata } from "next";
import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { compareGrades } from "@/lib/model/qm/grades";
import { hasOwnId } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { type CaveSummary, listCaves } from "@/lib/store/queries/caves";
import { meaningsIn } from "@/lib/store/queries/facets";
import { countUnlisted } from "@/lib/store/queries/unlisted";
import { CaveGroups, hasQms } from "./_home/cave-groups";
import { GradeKey } from "./_qm/grade-key";
import { currentIngest } from "./_site/ingest-status";
import { NoQmsYet } from "./_site/no-qms-yet";
import { caveUrl, withQuery } from "./_site/urls";
import { ProgressLink } from "./progress/link";
import { ComingTrips } from "./trip/coming-trips";

export const metadata: Metadata = { title: "Caves · qmtrack" };

function CavesWithoutQms({ caves }: { caves: CaveSummary[] }): ReactNode {
  return (
    <details className="quiet-caves">
      <summary>{counted(caves.length, "cave")} with no QMs</summary>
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
  const db = siteDatabase();
  const [caves, meanings, ingest] = await Promise.all([listCaves(db), meaningsIn(db), currentIngest()]);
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
          <h1>Caves</h1>
          {withQms.length > 0 && (
            <p>
              <a href="/qms">{counted(open, "open QM")}</a> in {counted(withOpenQms.length, "cave")}
              {possible > 0 && (
                <>
                  , and <a href="/unlisted">{counted(possible, "possible lead")}</a>
                </>
              )}{" "}
              · <ProgressLink />
            </p>
          )}
        </div>
        <form className="quick-search" role="search" action="/qms">
          <input type="search" name="q" aria-label="Search all QMs" placeholder="Search all QMs" />
          <button className="button">Search</button>
        </form>
      </div>
      <ComingTrips />
      {withQms.length > 0 ? <CaveGroups caves={caves} /> : ingest?.state === "idle" && <NoQmsYet />}
      {without.length > 0 && <CavesWithoutQms caves={without} />}
      <GradeKey grades={[...grades].sort(compareGrades)} meanings={meanings} />
    </>
  );
}
