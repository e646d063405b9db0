import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listProblems } from "@/lib/database/problems";
import { siteDatabase } from "@/lib/database/site";
import type { Problem } from "@/lib/problems/problem";
import { ProblemMessage } from "../_qm/problem-message";
import { SourceLines } from "../_qm/source-lines";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { keepFilterError, loadPage, toSearch, type SearchParams } from "../_site/request";
import { qmUrl } from "../_site/urls";
import { counted } from "../_site/wording";
import { StaleCount } from "../mentions/stale-count";

const PAGE_SIZE = 200;

type Listed = Problem & { qmId: string | null };

export const metadata: Metadata = { title: "Problems" };

function byFile(problems: Listed[]): [string, Listed[]][] {
  const files = new Map<string, Listed[]>();
  for (const problem of problems) files.set(problem.file, [...(files.get(problem.file) ?? []), problem]);
  return [...files];
}

function ProblemRow({ problem }: { problem: Listed }): ReactNode {
  const { line, text, qmId } = problem;
  return (
    <li className="problem">
      <ProblemMessage problem={problem} />
      {text ? (
        <SourceLines excerpt={{ firstLine: line, lines: [text] }} />
      ) : (
        line > 0 && <p className="quiet">Line {line}</p>
      )}
      {qmId && <a href={qmUrl(qmId)}>See the QM on line {line}</a>}
    </li>
  );
}

async function Files({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const list = await loadPage(search, PAGE_SIZE, (range) => listProblems(siteDatabase(), range)).catch(
    keepFilterError,
  );
  if (list instanceof Error) return <BadAddress error={list} path="/problems" />;
  if (list.total === 0) {
    return (
      <EmptyState title="No problems found">
        <p>There is nothing to mend. Look again after the next survey is typed in.</p>
        <a className="button" href="/">
          Go to the caves
        </a>
      </EmptyState>
    );
  }
  return (
    <>
      <p>
        {counted(list.total, "problem")} in the survey files. Mend the line and save the file, and it leaves
        this list.
      </p>
      {byFile(list.problems).map(([file, problems]) => (
        <section key={file} className="problem-file">
          <h2>
            <code>{file || "The whole repository"}</code>
          </h2>
          <ul className="rows panel">
            {problems.map((problem, index) => (
              <ProblemRow key={index} problem={problem} />
            ))}
          </ul>
        </section>
      ))}
      <Pager path="/problems" page={list.page} pages={list.pages} />
    </>
  );
}

export default async function ProblemsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <>
      <div className="page-head">
        <h1>Problems</h1>
      </div>
      <StaleCount />
      <Files search={toSearch(await searchParams)} />
    </>
  );
}
