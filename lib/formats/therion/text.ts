const LANGUAGE = /<lang:([\w-]{2,8})>/;
const STYLE = /<(?:center|centre|left|right|rm|it|bf|ss|si|\/?rtl|size:[\w%.]{1,8})>/g;

/** Of a string in several languages: the English, else what stands before the first tag, else the first. */
export function inEnglish(typed: string): string {
  const [untagged = "", ...parts] = typed.split(LANGUAGE);
  const english = parts.findIndex((part, at) => at % 2 === 0 && /^en(?:$|[-_])/.test(part));
  return english >= 0 ? (parts[english + 1] ?? "") : untagged || (parts[1] ?? "");
}

/** A title or comment on one line, without Therion's tags. */
export function plainText(typed: string): string {
  return inEnglish(typed)
    .replace(/<br>|<thsp>/g, " ")
    .replace(STYLE, "")
    .replace(/\s+/g, " ")
    .trim();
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
