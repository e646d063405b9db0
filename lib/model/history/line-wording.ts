import { CORRECTABLE, type CorrectedFields, givenFields, isSameValue } from "../qm/correctable";
import type { SourceQm } from "../qm/qm";

/** What a QM's line says of the lead itself, with the receipts of the corrections that were written into it. */
export type LineWording = Pick<
  SourceQm,
  "grade" | "mainGrade" | "description" | "nearestStation" | "stationKnown" | "corrections"
>;

export type SeenWording = {
  /** As it last stood. */
  line: LineWording;
  /** The values that it had had before that. */
  earlier: CorrectedFields[];
  /** Of a change in a file: the station is the same, and only its survey has another name. */
  isRenaming?: boolean;
};

export function wordingOf(lead: LineWording): LineWording {
  const { grade, mainGrade, description, nearestStation, stationKnown, corrections } = lead;
  return { grade, mainGrade, description, nearestStation, stationKnown, corrections };
}

/** Those of the values that `line` has otherwise. */
export function differing(values: CorrectedFields, line: LineWording): CorrectedFields {
  return Object.fromEntries(
    givenFields(values).filter(([field, value]) => !isSameValue(field, value, line[field])),
  );
}

/** What `line` has in each field that `values` gives. */
export function replacedBy(values: CorrectedFields, line: LineWording): CorrectedFields {
  return Object.fromEntries(
    CORRECTABLE.filter((field) => field in values).map((field) => [field, line[field]]),
  );
}
