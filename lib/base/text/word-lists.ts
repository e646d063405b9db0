/** A group that matches any of the words, which are parted by blanks. */
export function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join("|")})`;
}

/** Unlike `test`, it keeps no place in a global expression. */
export function has(text: string, words: RegExp): boolean {
  return text.search(words) >= 0;
}
