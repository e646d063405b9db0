/** Bounds on what is read, far above real use. Passing one is a `limit-exceeded` problem. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  lineLength: 20_000,
  includeDepth: 100,
  beginDepth: 100,
  /** A file counts each time that it is included, so includes that fan out are caught. */
  filesRead: 200_000,
  /** Surveys and stations that files give again by being included more than once. */
  namesRepeated: 1_000_000,
  problemsPerFile: 200,
} as const;
