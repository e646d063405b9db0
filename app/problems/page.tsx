import type { ReactNode } from "react";
import type { Problem, Severity } from "@/lib/base/problems/problem";

import { siteDatabase } from "@/lib/store/database/site";
import { listProblems } from "@/lib/store/queries/problems";
import { useWords } from "#words";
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
import { getWords } from "../_words/request";
import { titled } from "../_words/titled";

const PAGE_SIZE = 100;

type Listed = Problem & { qmId: string | null };

export const generateMetadata = titled("upkeep.problems");

function ProblemRow({ problem }: { problem: Listed }): ReactNode {
  const words = useWords();
  const { line, text, qmId } = problem;
  return (
    <li className="problem">
      <ProblemMessage problem={problem} />
      {text ? (
        <SourceLines excerpt={{ firstLine: line, lines: [text] }} />
      ) : (
        line > 0 && <p className="quiet">{words.t("problems.line", { line: String(line) })}</p>
      )}
      {qmId && <a href={qmUrl(qmId)}>{words.t("problems.seeQm", { line: String(line) })}</a>}
    </li>
  );
}

async function Files({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const words = await getWords();
  const [severity, code] = [chosen(search, "severity"), chosen(search, "code")];
  const list = await loadPage(search, PAGE_SIZE, (range) =>
    listProblems(siteDatabase(), { severity, code, ...range }),
  ).catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/problems" />;
  const query = { severity: severity ?? "", code: code ?? "" };
  if (list.severities.every(({ count }) => count === 0)) {
    return (
      <EmptyState title={words.t("problems.none")}>
        <p>{words.t("problems.noneHint")}</p>
        <a className="button" href="/">
          {words.t("site.notFound.toCaves")}
        </a>
      </EmptyState>
    );
  }
  const severities = facetChips(list.severities, { path: "/problems", name: "severity", value: severity });
  return (
    <>
      <LinkChips
        label={words.t("problems.bySeverity")}
        chips={severities.map((chip) => ({
          ...chip,
          label: chip.label && words.t(`problems.severity.${chip.label as Severity}`),
        }))}
      />
      <details className="kinds" open={code !== undefined}>
        <summary>{words.t("problems.chooseKind")}</summary>
        <LinkChips
          label={words.t("problems.byKind")}
          chips={facetChips(list.codes, { path: "/problems", query, name: "code", value: code })}
          areCodes
        />
      </details>
      <p>
        {list.total === 0 ? words.t("problems.noneOfKind") : words.t("problems.count", { count: list.total })}
      </p>
      {runsOf(list.problems, ({ file }) => file).map((problems) => (
        <section key={problems[0].file} className="problem-file">
          <h2>
            <code>{problems[0].file || words.t("problems.wholeRepository")}</code>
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
