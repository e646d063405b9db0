const KIND = /^(explored|surveyed)$/i;

/** The argument of a `*date` that holds its date. One that is only marked `explored` is not that of the survey. */
export function dateField(fields: string[]): { typed: string; ofSurveying: boolean } {
  const surveyed = fields.findIndex((field) => field.toLowerCase() === "surveyed");
  const typed = fields.slice(surveyed + 1).find((field) => !KIND.test(field)) ?? "";
  return { typed, ofSurveying: surveyed >= 0 || fields[0]?.toLowerCase() !== "explored" };
}
