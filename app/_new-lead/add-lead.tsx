import type { ReactNode } from "react";
import { gradesInUse } from "./grades-in-use";
import { LeadButton } from "./lead-button";
import type { Draft } from "./lead-dialog";

export async function AddLead(props: { draft: Draft }): Promise<ReactNode> {
  return <LeadButton {...props} grades={await gradesInUse()} />;
}
