import { requireCave } from "@/lib/store/queries/caves";
import { nextCaveNumber, nextSurveyNumber, requireSurvey } from "@/lib/store/queries/next-number";
import { siteDatabase } from "@/lib/store/database/site";
import { InputError } from "@/lib/base/problems/user-error";
import { handler } from "../api/respond";

async function nextNumber(query: URLSearchParams): Promise<bigint> {
  const db = siteDatabase();
  const [typedCave, year = "", survey] = ["cave", "year", "survey"].map((name) => query.get(name)?.trim());
  const cave = typedCave ? await requireCave(db, typedCave) : undefined;
  if (survey) return nextSurveyNumber(db, await requireSurvey(db, survey, cave?.id));
  if (!cave || !/^\d{4}$/.test(year))
    throw new InputError(
      "give a cave and a year, as in ?cave=161&year=1995, or a survey, as in ?survey=deeprift",
    );
  return nextCaveNumber(db, cave.id, year);
}

export const GET = handler(async (request) => {
  const number = await nextNumber(new URL(request.url).searchParams);
  return new Response(String(number), {
    headers: { "Content-Type": "text/plain; charset=utf-8", "Cache-Control": "no-store" },
  });
});
