import { type Markup, markup } from "../../base/markup";
import { marked } from "../../base/words/marked";
import type { Words } from "../../base/words/words";
import type { Whereabouts } from "../../model/geometry/geometry";
import { gradeMeaningsOf } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { lastLevels, leadText, qmLabel } from "../../model/qm/wording";
import { gradeBadge } from "../exports/page-entry";
import { leadFacts } from "../trip/lead-facts";

export interface NumberedLead {
  /** From 1. It joins an entry of the list to its mark on the plan. */
  number: number;
  qm: Qm;
  whereabouts: Whereabouts;
}

interface EntryParts {
  hasPlan: boolean;
  /** Beside the lead. */
  buttons?: Markup | false;
  /** Under its description. */
  remarks?: Markup | false;
  /** At its end. */
  more?: Markup | false;
}

export function leadEntry(
  { number, qm, whereabouts }: NumberedLead,
  { hasPlan, buttons = false, remarks = false, more = false }: EntryParts,
  words: Words,
): Markup {
  const name = markup`<b>${qmLabel(qm)}</b>`;
  const station = lastLevels(qm.nearestStation, 2);
  return markup`<li id="lead-${number}">${buttons}
<p>${gradeBadge(qm)} ${station ? marked(words, "offline.leadAt", { lead: () => name, station }) : name}</p>
<p class="description">${leadText(qm, words)}</p>${remarks}${leadFacts(qm, whereabouts, hasPlan, words)}${more}</li>\n`;
}

/** What the grades of these leads mean. */
export function gradeLegend(
  qms: readonly Qm[],
  meanings: Readonly<Record<string, string>>,
  words: Words,
): Markup[] {
  return gradeMeaningsOf(qms, meanings, words).map(
    ([grade, meaning]) => markup`<p>${gradeBadge({ grade })} ${meaning}</p>`,
  );
}
