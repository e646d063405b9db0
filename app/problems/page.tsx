import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Problem } from "@/lib/base/problems/problem";
import { counted } from "@/lib/base/text/counted";
import { siteDatabase } from "@/lib/store/database/site";
import { listProblems } from "@/lib/store/queries/problems";
import { ProblemMessage } from "../_qm/problem-message";
import { SourceLines } from "../_qm/source-lines";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { facetChips, LinkChips } from "../_site/link-chips";
import { Pager } from "../_site/pager";
import { chosen, keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { runsOf } from "../_site/runs";
import { qmUrl } from "../_site/urls";
import { UpkeepHead } from "../_upkeep/upkeep-head";

const PAGE_SIZE = 100;

type Listed = Problem & { qmId: string | null };

export const metadata: Metadata = { title: "Problems" };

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
  const [severity, code] = [chosen(search, "severity"), chosen(search, "code")];
  const list = await loadPage(search, PAGE_SIZE, (range) =>
    listProblems(siteDatabase(), { severity, code, ...range }),
  ).catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/problems" />;
  const query = { severity: severity ?? "", code: code ?? "" };
  if (list.severities.every(({ count }) => count === 0)) {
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
      <LinkChips
        label="Severity"
        chips={facetChips(list.severities, { path: "/problems", name: "severity", value: severity })}
      />
      <details className="kinds" open={code !== undefined}>
        <summary>Choose one kind</summary>
        <LinkChips
          label="Kind"
          chips={facetChips(list.codes, { path: "/problems", query, name: "code", value: code })}
        />
      </details>
      <p>
        {list.total === 0
          ? "No problems of this kind. Choose All to see the others."
          : `${counted(list.total, "problem")} in the survey files. Mend the line and save the file, and it leaves this list.`}
      </p>
      {runsOf(list.problems, ({ file }) => file).map((problems) => (
        <section key={problems[0].file} className="problem-file">
          <h2>
            <code>{problems[0].file || "The whole repository"}</code>
          </h2>
          <ul className="rows panel">
            {problems.map((problem, index) => (
              <ProblemRow key={index} problem={problem} />
            ))}
          </ul>
        </section>
      ))}
      <Pager path="/problems" query={query} page={list.page} pages={list.pages} />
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
      <UpkeepHead path="/problems" />
      <Files search={toSearch(await searchParams)} />
    </>
  );
}
