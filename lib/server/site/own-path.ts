/** A path on this site. Browsers read `//host` and `/\host` as another site. */
export function ownPath(next: string | null): string {
  return next && /^\/(?![/\\])[!-~]*$/.test(next) ? next : "/";
}
