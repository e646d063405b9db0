import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { lastLevels } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { listUnlisted } from "@/lib/store/queries/unlisted";
import { AddLead } from "../_new-lead/add-lead";
import { GradeBadge } from "../_qm/grade-badge";
import { BadAddress } from "../_site/bad-address";
import { EmptyState } from "../_site/empty-state";
import { Pager } from "../_site/pager";
import { chosen, keepFilterError, loadPage, type SearchParams, toSearch } from "../_site/request";
import { runsOf } from "../_site/runs";
import { caveUrl, withQuery } from "../_site/urls";
import { UpkeepHead } from "../_upkeep/upkeep-head";

const PAGE_SIZE = 100;

type Lead = Awaited<ReturnType<typeof listUnlisted>>["leads"][number];

export const metadata: Metadata = { title: "Unlisted leads" };

function UnlistedRow({
  lead: { cave, survey, file, line, grade, sentence, station },
}: {
  lead: Lead;
}): ReactNode {
  const draft = {
    cave,
    survey,
    station: station ? lastLevels(station, 2) : undefined,
    grade: grade || undefined,
    description: sentence.slice(0, FIELD_LIMITS.description),
  };
  return (
    <li className="unlisted">
      <div className="lead-line">
        <GradeBadge grade={grade ?? ""} />
        <div>
          <p>{sentence}</p>
          <p className="quiet">
            <code>
              {file}:{line}
            </code>
          </p>
        </div>
      </div>
      {cave && survey && (
        <AddLead draft={draft} label={`Add a lead from ${lastLevels(survey, 1)}, line ${line}`} />
      )}
    </li>
  );
}

async function Surveys({ search }: { search: URLSearchParams }): Promise<ReactNode> {
  const only = chosen(search, "cave");
  const loading = loadPage(search, PAGE_SIZE, (range) =>
    listUnlisted(siteDatabase(), { cave: only, ...range }),
  );
  const list = await loading.catch(keepFilterError);
  if (list instanceof Error) return <BadAddress error={list} path="/unlisted" />;
  if (list.total === 0) {
    return (
      <EmptyState title="No unlisted leads">
        <p>
          A lead appears here when a survey’s description mentions it, as in <code>(QM B)</code>, and it has
          no QM line.
        </p>
        <a className="button" href="/qms">
          See the listed QMs
        </a>
      </EmptyState>
    );
  }
  return (
    <>
      <p>These are in no list or count until someone adds them. Some may have been pushed since.</p>
      {runsOf(list.leads, ({ survey }) => survey).map((leads) => {
        const [{ cave, survey, file, line }] = leads;
        return (
          <section key={`${survey} ${file}:${line}`} className="changes">
            <h2>
              {cave ? (
                <a href={withQuery(caveUrl(cave), { survey, status: "all" })}>
                  {cave} · {lastLevels(survey, 1)}
                </a>
              ) : (
                survey || file
              )}
            </h2>
            <ul className="rows panel">
              {leads.map((lead, index) => (
                <UnlistedRow key={`${lead.line} ${index}`} lead={lead} />
              ))}
            </ul>
          </section>
        );
      })}
      <Pager path="/unlisted" query={{ cave: only ?? "" }} page={list.page} pages={list.pages} />
    </>
  );
}

export default async function UnlistedPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <>
      <UpkeepHead path="/unlisted">Mentioned in a survey’s description, with no QM line</UpkeepHead>
      <Surveys search={toSearch(await props.searchParams)} />
    </>
  );
}
