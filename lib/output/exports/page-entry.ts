import { type Markup, markup } from "../../base/markup";
import { marked } from "../../base/words/marked";
import type { Words } from "../../base/words/words";
import { noteText } from "../../model/history/own-notes";
import { LIST_HEADINGS } from "../../model/qm/list-row";
import type { Graded } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { descriptionText, isAside, leadText, statusLabel } from "../../model/qm/wording";

export function gradeBadge({ grade, mainGrade }: Graded): Markup {
  return markup`<b class="grade" data-grade="${mainGrade ?? grade}">${grade}</b>`;
}

/** The label stays outside the element that holds the value, so that a script can read the value back. */
function fact(field: string, value: string, label?: (value: () => Markup) => Markup): Markup | false {
  const held = (): Markup => markup`<span class="${field}">${value}</span>`;
  return value !== "" && markup` <span>${label ? label(held) : held()}</span>`;
}

function result(qm: Qm, words: Words): Markup {
  const station = qm.outcome === "dead-end" ? "" : qm.typed.resolutionStation;
  const details = [
    fact("resolution", station, (value) => marked(words, "htmlList.to", { value })),
    fact("completion", noteText(qm.completion, words)),
  ];
  return markup`<p class="result"><b class="outcome">${statusLabel(qm, words)}</b>${details}</p>\n`;
}

/** Cave descriptions mark their mention of a QM with `id="qC2000-204-44"`. Only a web page is linked to. */
function backLink({ name, attributes }: Qm): string | null {
  const page = attributes[LIST_HEADINGS.page]?.split("#")[0];
  const base = "https://example.invalid/";
  const isWebPage = page && URL.canParse(page, base) && /^https?:$/.test(new URL(page, base).protocol);
  return isWebPage ? `${page}#q${name}` : null;
}

/** One QM of the printable page. `order` is its place before grouping, which reading the page back restores. */
export function pageEntry(qm: Qm, anchor: string, order: number, words: Words): Markup {
  const facts = [
    fact("station", qm.typed.nearestStation, (value) => marked(words, "htmlList.near", { value })),
    // Without an area, the survey is the heading above.
    qm.area !== "" && fact("survey", qm.survey, (value) => marked(words, "htmlList.survey", { value })),
    isAside(qm) && markup` <span><b>${words.t("status.aside")}</b></span>`,
    fact("date", words.date(qm.date ?? "")),
    Object.entries(qm.attributes).map(
      ([key, value]) =>
        markup` <span class="attribute"><span class="key">${key}</span>: <span class="value">${value}</span></span>`,
    ),
  ];
  const text = descriptionText(qm, words);
  const description = text === qm.description ? null : qm.description;
  // For reading the page back, whatever its language.
  const data = Object.entries({
    "typed-grade": qm.typed.grade,
    date: qm.date,
    outcome: qm.outcome,
    description,
    completion: noteText(qm.completion, words) === qm.completion ? null : qm.completion,
  }).map(([name, value]) => typeof value === "string" && markup` data-${name}="${value}"`);
  return markup`<li class="qm" id="${anchor}" data-status="${qm.status}" data-order="${order}"${data}>
${gradeBadge(qm)} <a class="name" href="${backLink(qm) ?? `#${anchor}`}">${qm.name}</a>
<p class="description"${text === "" && markup` data-place="${leadText(qm, words)}"`}>${text}</p>
<p class="facts">${facts}</p>
${qm.status === "completed" && result(qm, words)}</li>
`;
}
