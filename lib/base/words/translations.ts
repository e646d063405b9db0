import type { Words } from "./words";

/** The cavers' own text in other languages than the usual text, by a tag in lower case such as `fr` or `pt-br`. */
export type Translations = Record<string, string>;

export function languageKey(tag: string): string {
  return tag.toLowerCase().replaceAll("_", "-");
}

/** Falls back as Therion does: the reader's language, then its base language, then the usual text. */
export function translated(usual: string, translations: Translations | undefined, words: Words): string {
  if (!translations) return usual;
  const language = languageKey(words.language);
  return translations[language] ?? translations[language.replace(/-.*/, "")] ?? usual;
}
