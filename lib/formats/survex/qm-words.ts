const DASHES = /[\u00ad\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;
const STATION = /^[^.,;:()[\]"]+(?:\.[^.,;:()[\]"]+)*$/;
const LENGTH_OR_ABBREVIATION = /^[-+~]?\d+\.\d+m$|^(e\.g|i\.e)$/;
const ROUGH_NUMBER = /^(?:(?:approx|about|ca?)\.|[<>~+-])?\d[\d.x\u00d7-]*/i;
const UNIT = /^(?:c?m|ft|met(?:re|er)s?|x)(?![a-wyz])/i;

/** With the dashes that phones and word processors substitute as plain hyphens. */
export function plainDashes(text: string): string {
  return text.replace(DASHES, "-");
}

/** Whether a resolution field says that the QM is open. */
export function isDash(text: string): boolean {
  return /^-{1,3}$/.test(plainDashes(text));
}

/** A name with dots between its levels, in place of the `separators` that `*set` has chosen. */
export function withDots(text: string, separators: string): string {
  return separators === "."
    ? text
    : Array.from(text, (each) => (separators.includes(each) ? "." : each)).join("");
}

export function isStationName(text: string): boolean {
  return STATION.test(text);
}

/** Whether text has the form `survey.station`. A length such as `2.5m` has not. */
export function isQualifiedStation(text: string): boolean {
  return text.includes(".") && isStationName(text) && !LENGTH_OR_ABBREVIATION.test(text);
}

/** Whether a word with a dot in it starts a description whose `-` was left out: `0.5 m wide`, `approx.10m pitch`. */
export function isMeasurement(word: string, rest: string): boolean {
  const number = ROUGH_NUMBER.exec(word)?.[0];
  if (number === undefined) return false;
  return UNIT.test(word.slice(number.length) || rest);
}
