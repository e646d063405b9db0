import type { Qm } from "../qm/model";
import { type Markup, markup } from "./markup";

const OUTCOMES = { pushed: "Pushed", "dead-end": "Dead end" } as const;

export function gradeBadge(grade: string): Markup {
  return markup`<b class="grade" data-grade="${grade}">${grade}</b>`;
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

/** One QM of the printable page. */
export function pageEntry(qm: Qm, anchor: string): Markup {
  const facts = [
    fact("station", "Near ", qm.typed.nearestStation),
    // Without an area, the survey is the heading above.
    qm.area !== "" && fact("survey", "Survey ", qm.survey),
    fact("date", "", qm.date ?? ""),
    Object.entries(qm.attributes).map(
      ([key, value]) =>
        markup` <span class="attribute"><span class="key">${key}</span>: <span class="value">${value}</span></span>`,
    ),
  ];
  return markup`<li class="qm" id="${anchor}" data-status="${qm.status}">
${gradeBadge(qm.grade)} <a class="name" href="#${anchor}">${qm.name}</a>
<p class="description">${qm.description}</p>
<p class="facts">${facts}</p>
${qm.status === "completed" && result(qm)}</li>
`;
}
