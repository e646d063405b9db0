import { anchorGiver } from "../../model/qm/anchors";
import { numberingOf } from "../../model/qm/list-number";
import type { Qm } from "../../model/qm/qm";
import { lastLevel } from "../../model/survey/names";

function canonical(address: string): string {
  return address.toLowerCase().replace(/(?<!\d)0+(?=\d)/g, "");
}

/** The ways to write a QM's address with this grade: `2000-44B`, and with a survey `2018-mush-3B` or `2018-3B-mush`. */
function addressesOf(qm: Qm, grade: string): string[] {
  const number = numberingOf(qm);
  if (!number?.year) return [];
  const { year, serial } = number;
  const survey = lastLevel(qm.survey);
  const tails = [`${serial}${grade}`, `${survey}-${serial}${grade}`, `${serial}${grade}-${survey}`];
  return tails.map((tail) => `${year}-${tail}`);
}

const GRADES = ["A", "B", "C", "D", "E", "X", "V", "?", "!", "*", "Dig"];

/** Strongest first. A link keeps working when its QM is regraded, so the grade only tells QMs apart. */
const SPELLINGS: ((qm: Qm) => string[])[] = [
  (qm) => [anchorGiver()(qm), ...addressesOf(qm, qm.grade), ...addressesOf(qm, "")],
  (qm) => GRADES.flatMap((grade) => addressesOf(qm, grade)),
];

/** The QMs of a cave that the last part of an address may mean. Removed ones count only where no other fits. */
export function qmsAtAddress<Lead extends Qm>(qms: readonly Lead[], address: string): Lead[] {
  const wanted = canonical(address);
  for (const removed of [false, true]) {
    const pool = qms.filter(({ status }) => (status === "removed") === removed);
    for (const spellings of SPELLINGS) {
      const fits = pool.filter((qm) => spellings(qm).some((spelling) => canonical(spelling) === wanted));
      if (fits.length > 0) return fits;
    }
  }
  return [];
}
