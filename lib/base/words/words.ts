import format, { type CompiledMessage, type FormatOptions, type FormatValues } from "icu-minify/format";
import type { Code, Phrase, Values } from "./phrase";

/** The messages of one language, parsed, so that a browser needs no parser. */
export interface Catalogue {
  language: string;
  messages: Partial<Record<Code, CompiledMessage>>;
}

/** What each `<tag>` of a message makes of the parts inside it, and the text of each `{placeholder}`. */
export type RichValues<Element> = Record<string, Values[string] | ((parts: (string | Element)[]) => Element)>;

/** Making a formatter takes a hundred times as long as using one. */
function remembered<Options, Formatter>(
  make: (locale: Intl.LocalesArgument, options?: Options) => Formatter,
): (locale: Intl.LocalesArgument, options?: Options) => Formatter {
  const made = new Map<string, Formatter>();
  return (locale, options) => {
    const key = options ? `${locale} ${JSON.stringify(options)}` : String(locale);
    return made.get(key) ?? made.set(key, make(locale, options)).get(key)!;
  };
}

const formatters: FormatOptions["formatters"] = {
  getDateTimeFormat: remembered((locale, options) => new Intl.DateTimeFormat(locale, options)),
  // Whether Italian groups four digits depends on the browser's age, and a page must match what the server drew.
  getNumberFormat: remembered(
    (locale, options) => new Intl.NumberFormat(locale, { useGrouping: true, ...options }),
  ),
  getPluralRules: remembered((locale, options) => new Intl.PluralRules(locale, options)),
};

const collators = remembered((locale) => new Intl.Collator(locale, { numeric: true }));

const ISO_DATE = /^(\d{4})-(\d\d)(?:-(\d\d))?$/;

/** One language's messages, and its way with dates, numbers and the order of names. */
export class Words {
  readonly language: string;
  /** For `Intl`. English is British here, where `en` alone would put the month first. */
  readonly locale: string;

  constructor(readonly catalogue: Catalogue) {
    this.language = catalogue.language;
    this.locale = String(catalogue.messages["language.locale"]);
  }

  /** A message that has tags, as text and whatever the tags make. */
  parts<Element>(code: Code, values: RichValues<Element> = {}): (string | Element)[] {
    const worded: FormatValues<Element> = {};
    for (const [name, value] of Object.entries(values))
      worded[name] = typeof value === "object" ? this.say(value) : value;
    const result = format(this.catalogue.messages[code] ?? code, this.locale, worded, { formatters });
    return Array.isArray(result) ? result : [result];
  }

  /** A message as plain text. */
  t(code: Code, values?: Values): string {
    const message = this.catalogue.messages[code];
    return typeof message === "string" ? message : this.parts(code, values).join("");
  }

  say({ code, values }: Phrase): string {
    return this.t(code, values);
  }

  number(value: number, options?: Intl.NumberFormatOptions): string {
    return formatters.getNumberFormat(this.locale, options).format(value);
  }

  /** `2018-08-09` or `2018-08` as the catalogue writes it. A year alone, or anything else, stays as it is. */
  date(iso: string): string {
    const [, year, month, day] = ISO_DATE.exec(iso) ?? [];
    if (!year || !month) return iso;
    return day ? this.t("language.day", { year, month, day }) : this.t("language.month", { year, month });
  }

  /** Browsers differ in how they spell this, so a component that the server draws too must wait until it is live. */
  moment(
    at: Date,
    options: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" },
  ): string {
    return formatters.getDateTimeFormat(this.locale, options).format(at);
  }

  /** For sorting names: `č` follows `c` in Slovene, and `QM10` follows `QM2`. */
  get compare(): (a: string, b: string) => number {
    return collators(this.locale).compare;
  }
}
