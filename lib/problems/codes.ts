/** Every problem code, with its severity. Codes are public: scripts match on them. */
export const PROBLEM_CODES = {
  "doubtful-match": "warning",
  "unreadable-file": "error",
} as const;

export type ProblemCode = keyof typeof PROBLEM_CODES;
