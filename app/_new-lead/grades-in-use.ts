import { cache } from "react";
import { codesInUse, gradeMeanings } from "@/lib/store/queries/repository";
import { siteDatabase } from "@/lib/store/database/site";
import { GRADE_MEANINGS, meaningOf, RETIRED_GRADES } from "@/lib/model/qm/grades";

export const gradesInUse = cache(async () => {
  const [meanings, codes] = await Promise.all([gradeMeanings(siteDatabase()), codesInUse(siteDatabase())]);
  const usual = Object.entries(meanings).filter(([grade]) => !RETIRED_GRADES.includes(grade));
  // A club's own code need not mean what that letter usually does.
  const own = codes.map((code): [string, string] => {
    const meaning = meaningOf(code, meanings) ?? "";
    return [code, meaning === meaningOf(code, GRADE_MEANINGS) ? "" : meaning];
  });
  return Object.fromEntries([...usual, ...own]);
});
