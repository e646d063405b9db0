import { cache, type ReactNode } from "react";
import { gradeMeanings } from "@/lib/database/repository";
import { siteDatabase } from "@/lib/database/site";
import { RETIRED_GRADES } from "@/lib/qm/grades";
import { LeadButton } from "./lead-button";
import type { Draft } from "./lead-dialog";

const gradesInUse = cache(async () => {
  const meanings = Object.entries(await gradeMeanings(siteDatabase()));
  return Object.fromEntries(meanings.filter(([grade]) => !RETIRED_GRADES.includes(grade)));
});

export async function AddLead(props: { draft: Draft; label?: string }): Promise<ReactNode> {
  return <LeadButton {...props} grades={await gradesInUse()} />;
}
