const SLASHED = /^(\/(?:newqmnumber|downloadqms|getQMs\/[^/?]+|cave\/[^/?]+\/[^/?]+))\/(?=\?|$)/;

/** Next would redirect troggle's addresses to drop their last slash, and an old script may follow no redirect. */
export function withoutTroggleSlash(url: string): string {
  return url.replace(SLASHED, "$1");
}
