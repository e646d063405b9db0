import { phrase } from "../../../base/words/phrase";
import type { Said } from "../../../base/words/said";
import type { SourceQm } from "../../../model/qm/qm";
import type { CorrectedFields } from "../../interface/writing";

/** A row with next to nothing in it is taken for a heading, and its lead would be gone. */
export function rowRefusal(inFile: SourceQm, fields: CorrectedFields): Said | null {
  const { grade, description, nearestStation } = { ...inFile, ...fields };
  const emptiesCell = Object.values(fields).includes("");
  const staysLead = description !== "" || (grade !== "" && nearestStation !== "");
  return emptiesCell && !staysLead
    ? {
        message: "a row of a lead sheet needs a description, or else a station and a grade",
        phrase: phrase("refusal.line.emptyRow"),
      }
    : null;
}
