const PAGE = /\.html?$/i;
const QM_LIST = /(^|[\\/])(qms?|qmtodo|qmdone)\.html?$/i;

/** A list of QMs names the completed ones on purpose, so it is no description. */
export function isDescription(file: string): boolean {
  return PAGE.test(file) && !QM_LIST.test(file);
}
