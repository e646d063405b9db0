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
  /** A cave, survey or station in full. With a grade it must fit the 2,704 bytes of a PostgreSQL index entry. */
  nameLength: 500,
  gradeLength: 100,
  /** The time to build the tree of an HTML list grows with its depth times its length. */
  htmlDepth: 2000,
  htmlElements: 250_000,
  /** What the text in a workbook may unpack to, and the cells from A1 to the furthest that is filled. */
  workbookBytes: 64 * 1024 * 1024,
  workbookCells: 5_000_000,
  configBytes: 1024 * 1024,
  backupBytes: 256 * 1024 * 1024,
} as const;
