import { InputError, NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { numberingOf } from "../../model/qm/list-number";
import type { Tx } from "../database/client";
import { inCave } from "./systems";

function after(serials: (string | undefined)[]): bigint {
  const numbers = serials.map((serial) => BigInt(/^\d+/.exec(serial ?? "")?.[0] ?? 0));
  return numbers.reduce((highest, number) => (number > highest ? number : highest), 0n) + 1n;
}

/** One past the survey's highest number. Removed QMs count, since they may return and old notes name them. */
export async function nextSurveyNumber(tx: Tx, survey: string): Promise<bigint> {
  const qms = await tx.qm.findMany({ where: { survey }, select: { name: true, date: true } });
  return after(qms.map((qm) => numberingOf(qm)?.serial));
}

/** Such as `QM7`, for a survey named in full. */
export async function nextQmName(tx: Tx, survey: string): Promise<string> {
  return `QM${await nextSurveyNumber(tx, survey)}`;
}

/** One past the highest number that a QM of this cave and year has or had, in a list or in a survey. */
export async function nextCaveNumber(tx: Tx, cave: string, year: string): Promise<bigint> {
  const qms = await tx.qm.findMany({ where: { cave }, select: { name: true, date: true } });
  return after(qms.map(numberingOf).map((number) => (number?.year === year ? number.serial : undefined)));
}

/** The full name of a survey that may be typed without its outer levels. */
export async function requireSurvey(tx: Tx, typed: string, cave?: string): Promise<string> {
  const wanted = `.${typed.toLowerCase()}`;
  const surveys = await tx.survey.findMany({
    where: { cave: await inCave(tx, cave) },
    select: { name: true },
    orderBy: { name: "asc" },
  });
  const fits = surveys.map(({ name }) => name).filter((name) => `.${name.toLowerCase()}`.endsWith(wanted));
  const only = fits.length === 1 ? fits[0] : fits.find((name) => name === typed);
  if (only !== undefined) return only;
  if (fits.length === 0)
    throw new NotFoundError(
      `there is no survey "${typed}"${cave ? ` in ${cave}` : ""}`,
      cave ? phrase("refusal.noSurveyIn", { typed, cave }) : phrase("refusal.noSurvey", { typed }),
    );
  throw new InputError(
    `"${typed}" fits several surveys: ${fits.join(", ")}`,
    phrase("refusal.severalSurveys", { typed, surveys: fits.join(", ") }),
  );
}
