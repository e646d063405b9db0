/** The names of hand-kept lists. `qms.csv` is an export, and no source. */
export const LIST_FILE = /(?:^|[/\\])(?:qm\.csv|qm(?:todo|done)\.html?)$/i;
