import { oneLine } from "../../base/text/printable";
import type { CorrectedFields } from "../interface/writing";

/** Corrected values on one line each. `alter` is what a format must do to its free text besides. */
export function asWritten(fields: CorrectedFields, alter = (text: string): string => text): CorrectedFields {
  const written = { ...fields };
  for (const field of ["grade", "description"] as const) {
    const text = fields[field];
    if (text !== undefined) written[field] = oneLine(alter(oneLine(text))).normalize();
  }
  return written;
}
