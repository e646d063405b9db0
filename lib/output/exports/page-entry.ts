import { type Markup, markup } from "../../base/markup";
import { LIST_HEADINGS } from "../../model/qm/list-row";
import type { Graded } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { ASIDE_LABEL, isAside, leadText } from "../../model/qm/wording";

export const OUTCOMES = { pushed: "Pushed", "dead-end": "Dead end" } as const;

export function gradeBadge({ grade, mainGrade }: Graded): Markup {
  return markup`<b class="grade" data-grade="${mainGrade ?? grade}">${grade}</b>`;
}

/** The label stays outside the element that holds the value, so that a script can read the value back. */
function fact(field: string, label: string, value: string): Markup | false {
  return value !== "" && markup` <span>${label}<span class="${field}">${value}</span></span>`;
}

function result(qm: Qm): Markup {
  const outcome = qm.outcome ? OUTCOMES[qm.outcome] : "Completed";
  const station = qm.outcome === "dead-end" ? "" : qm.typed.resolutionStation;
  const details = [fact("resolution", "to ", station), fact("completion", "", qm.completion)];
  return markup`<p class="result"><b class="outcome">${outcome}</b>${details}</p>\n`;
}

/** Cave descriptions mark their mention of a QM with `id="qC2000-204-44"`. Only a web page is linked to. */
function backLink({ name, attributes }: Qm): string | null {
  const page = attributes[LIST_HEADINGS.page]?.split("#")[0];
  const base = "https://example.invalid/";
  const isWebPage = page && URL.canParse(page, base) && /^https?:$/.test(new URL(page, base).protocol);
  return isWebPage ? `${page}#q${name}` : null;
}

/** One QM of the printable page. `order` is its place before grouping, which reading the page back restores. */
export function pageEntry(qm: Qm, anchor: string, order: number): Markup {
  const facts = [
    fact("station", "Near ", qm.typed.nearestStation),
    // Without an area, the survey is the heading above.
    qm.area !== "" && fact("survey", "Survey ", qm.survey),
    isAside(qm) && markup` <span><b>${ASIDE_LABEL}</b></span>`,
    fact("date", "", qm.date ?? ""),
    Object.entries(qm.attributes).map(
      ([key, value]) =>
        markup` <span class="attribute"><span class="key">${key}</span>: <span class="value">${value}</span></span>`,
    ),
  ];
  const typedGrade = qm.typed.grade !== undefined && markup` data-typed-grade="${qm.typed.grade}"`;
  return markup`<li class="qm" id="${anchor}" data-status="${qm.status}" data-order="${order}"${typedGrade}>
${gradeBadge(qm)} <a class="name" href="${backLink(qm) ?? `#${anchor}`}">${qm.name}</a>
<p class="description"${qm.description === "" && markup` data-place="${leadText(qm)}"`}>${qm.description}</p>
<p class="facts">${facts}</p>
${qm.status === "completed" && result(qm)}</li>
`;
}
