// A cell that would start a formula is written with `'` in front. So that this can be undone, a cell that
// already looks guarded gets one more.
const GUARDED = /^'+[=+\-@]/;

export function unguard(cell: string): string {
  return GUARDED.test(cell) ? cell.slice(1) : cell;
}

/** For a cell on its way to `csvTable`, which guards the formulas themselves. */
export function keepApostrophe(cell: string): string {
  return GUARDED.test(cell) ? `'${cell}` : cell;
}

/** For a cell that is written by itself. */
export function guard(cell: string): string {
  return GUARDED.test(`'${cell}`) ? `'${cell}` : cell;
}
