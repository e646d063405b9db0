import type { Metadata } from "next";
import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { compareGrades, gradeKey } from "@/lib/model/qm/grades";
import { hasOwnId } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { type CaveSummary, listCaves } from "@/lib/store/queries/caves";
import { meaningsIn } from "@/lib/store/queries/facets";
import { GradeBadge } from "./_qm/grade-badge";
import { GradeKey } from "./_qm/grade-key";
import { currentIngest } from "./_site/ingest-status";
import { NoQmsYet } from "./_site/no-qms-yet";
import { caveUrl, withQuery } from "./_site/urls";

export const metadata: Metadata = { title: "Caves · qmtrack" };

function CaveCard({ cave }: { cave: CaveSummary }): ReactNode {
  const url = caveUrl(cave.id);
  return (
    <li className="cave">
      <div className="cave-head">
        <div>
          <h2>
            <a href={url}>{cave.name}</a>
          </h2>
          <p className="quiet">
            {hasOwnId(cave) && `${cave.id} · `}
            {cave.completed} completed
          </p>
        </div>
        <p className="cave-open">
          <strong>{cave.open}</strong> open
        </p>
      </div>
      <div className="grade-bar" aria-hidden>
        {cave.openByGrade.map(({ grade, count }) => (
          <span key={grade} data-grade={grade} style={{ flexGrow: count }} />
        ))}
      </div>
      <div className="cave-grades">
        {cave.open === 0 && (
          <a href={withQuery(url, { status: "completed" })}>All done: see what was found</a>
        )}
        {cave.openByGrade.map(({ grade, count }) => (
          <a key={grade} href={withQuery(url, { grade: gradeKey(grade) })}>
            <GradeBadge grade={grade} /> {count}
          </a>
        ))}
      </div>
    </li>
  );
}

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
  const withQms = caves.filter(({ open, completed }) => open + completed > 0);
  const without = caves.filter(({ open, completed }) => open + completed === 0);
  const open = caves.reduce((sum, cave) => sum + cave.open, 0);
  const grades = new Set(caves.flatMap((cave) => cave.openByGrade.map(({ grade }) => grade)));
  return (
    <>
      <div className="page-head split">
        <div>
          <h1>Caves</h1>
          {withQms.length > 0 && (
            <p>
              <a href="/qms">{counted(open, "open QM")}</a> in{" "}
              {counted(caves.filter((cave) => cave.open > 0).length, "cave")}
            </p>
          )}
        </div>
        <form className="quick-search" role="search" action="/qms">
          <input type="search" name="q" aria-label="Search all QMs" placeholder="Search all QMs" />
          <button className="button">Search</button>
        </form>
      </div>
      {withQms.length > 0 ? (
        <ul className="caves">
          {withQms.map((cave) => (
            <CaveCard key={cave.id} cave={cave} />
          ))}
        </ul>
      ) : (
        ingest?.state === "idle" && <NoQmsYet />
      )}
      {without.length > 0 && <CavesWithoutQms caves={without} />}
      <GradeKey grades={[...grades].sort(compareGrades)} meanings={meanings} />
    </>
  );
}
