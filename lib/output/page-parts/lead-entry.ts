import { type Markup, markup } from "../../base/markup";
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
): Markup {
  return markup`<li id="lead-${number}">${buttons}
<p>${gradeBadge(qm)} <b>${qmLabel(qm)}</b>${qm.nearestStation !== "" && ` at ${lastLevels(qm.nearestStation, 2)}`}</p>
<p class="description">${leadText(qm)}</p>${remarks}${leadFacts(qm, whereabouts, hasPlan)}${more}</li>\n`;
}

/** What the grades of these leads mean. */
export function gradeLegend(qms: readonly Qm[], meanings: Readonly<Record<string, string>>): Markup[] {
  return gradeMeaningsOf(qms, meanings).map(
    ([grade, meaning]) => markup`<p>${gradeBadge({ grade })} ${meaning}</p>`,
  );
}
