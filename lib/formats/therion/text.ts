import { languageKey, type Translations } from "../../base/words/translations";

const LANGUAGE = /<lang:([\w-]{2,8})>/;
const STYLE = /<(?:center|centre|left|right|rm|it|bf|ss|si|\/?rtl|size:[\w%.]{1,8})>/g;

/** Where in `typed.split(LANGUAGE)` the English is, else what stands before the first tag, else the first. */
function shownPart(parts: readonly string[]): number {
  const english = parts.findIndex((part, at) => at % 2 === 1 && /^en(?:$|[-_])/.test(part));
  if (english >= 0) return english + 1;
  return parts[0] === "" && parts.length > 1 ? 2 : 0;
}

/** Of a string in several languages, the one that is shown. */
export function inEnglish(typed: string): string {
  const parts = typed.split(LANGUAGE);
  return parts[shownPart(parts)] ?? "";
}

/** The string with other words in that language. With no words, another language would be shown, so all go. */
export function withEnglish(typed: string, text: string): string {
  const parts = typed.split(LANGUAGE);
  const tagged = parts
    .with(shownPart(parts), text)
    .map((part, at) => (at % 2 === 1 ? `<lang:${part}>` : part));
  return text && tagged.join("");
}

/** A title or comment on one line, without Therion's tags. */
export function plainText(typed: string): string {
  return inEnglish(typed)
    .replace(/<br>|<thsp>/g, " ")
    .replace(STYLE, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The other languages of a string, as plain text, or what is `kept` of it. An English reader gets the usual text, as programs do. */
export function translationsOf(
  typed: string,
  kept = (text: string): string => text,
): Translations | undefined {
  if (!typed.includes("<lang:")) return undefined;
  const [, ...parts] = typed.split(LANGUAGE);
  const translations: Translations = {};
  for (let at = 0; at < parts.length; at += 2) {
    const [language, text] = [languageKey(parts[at] ?? ""), plainText(parts[at + 1] ?? "")];
    if (text !== "" && language !== "en") translations[language] ??= kept(text);
  }
  const usual = kept(plainText(typed));
  return Object.values(translations).some((text) => text !== usual) ? translations : undefined;
}

const METRES: [RegExp, number][] = [
  [/^(?:m|met(?:er|re)s?|metric|)$/, 1],
  [/^(?:cm|centimet(?:er|re)s?)$/, 0.01],
  [/^(?:mm|millimet(?:er|re)s?)$/, 0.001],
  [/^(?:ft|feets?|foot)$/, 0.3048],
  [/^(?:in|inch(?:es)?)$/, 0.0254],
  [/^(?:yd|yards?)$/, 0.9144],
];

/** `100`, `100m` or `30 ft` in metres, or null. */
export function parseLength(typed: string): number | null {
  const [, number, unit = ""] =
    /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,2})?)\s*([a-z]*)$/.exec(typed.trim().toLowerCase()) ?? [];
  const factor = METRES.find(([names]) => names.test(unit))?.[1];
  return number === undefined || factor === undefined ? null : Number(number) * factor;
}

/** Text to go between quotes. Therion 6.1.6 drops letters after a doubled quote, and obeys tags such as `<br>`. */
export function quotable(text: string): string {
  return text.replaceAll('"', "'").replace(/<(?=[a-z/])/gi, "< ");
}
