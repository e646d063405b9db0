/** Every problem code, with its severity. Codes are public: scripts match on them. */
export const PROBLEM_CODES = {
  "ambiguous-station": "warning",
  "bad-date": "warning",
  "bracketed-qm": "warning",
  "doubtful-match": "warning",
  "garbled-qm": "error",
  "include-loop": "error",
  "limit-exceeded": "error",
  "listed-twice": "warning",
  "missing-include": "error",
  "outside-repository": "warning",
  "repeated-qm": "warning",
  "unbalanced-block": "error",
  "unclear-list": "warning",
  "unclear-resolution": "warning",
  "unknown-grade": "warning",
  "unknown-list-stations": "note",
  "unknown-nearest-station": "warning",
  "unknown-resolution-station": "warning",
  "unmatched-tick": "warning",
  "unread-format": "warning",
  "unreadable-file": "error",
} as const;

export type ProblemCode = keyof typeof PROBLEM_CODES;
