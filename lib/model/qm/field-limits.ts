/** The most characters that a form field takes. */
export const FIELD_LIMITS = {
  by: 200,
  note: 5000,
  resolutionStation: 300,
  requestId: 100,
  survey: 1000,
  description: 1000,
} as const;

export const MAX_BODY_BYTES = 64 * 1024;
