/** The most characters that a form field takes. */
export const FIELD_LIMITS = {
  by: 200,
  note: 5000,
  resolutionStation: 300,
  requestId: 100,
  survey: 1000,
  grade: 40,
  description: 1000,
} as const;

export const MAX_BODY_BYTES = 64 * 1024;
export const MAX_PHOTO_BYTES = 10 * 1024 * 1024;
/** A change from the field holds its photo in base 64. */
export const MAX_CHANGE_BYTES = MAX_BODY_BYTES + Math.ceil((MAX_PHOTO_BYTES * 4) / 3);
