/** The names of hand-kept lists. `qms.csv` is an export, and no source. */
export const LIST_FILE = /(?:^|[/\\])(?:qm\.csv|qm(?:todo|done)\.html?)$/i;

/** What a file manager or a sync tool may call a copy of a `qm.csv`. Its content tells whether it is one. */
export const MAY_COPY_LIST = /(?<![a-z])qm(?![a-z]).*\.csv$/i;
