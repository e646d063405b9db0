import { readFileSync } from "node:fs";
import { parse } from "@formatjs/icu-messageformat-parser";
import type { Page } from "playwright-core";
import { packageFile } from "../../lib/base/package-files";
import { makeRepository } from "../support/repository";

export const PSEUDO = "qps";

const english = JSON.parse(readFileSync(packageFile("languages/en.json"), "utf8"));

function literalsOf(elements) {
  return elements.flatMap((element) => {
    const inner = element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value);
    return element.type === 0 ? [element] : literalsOf(inner);
  });
}

/** The message with Greek letters for the Latin ones of its text, so that any Latin word on a page came from elsewhere. */
function inGreekLetters(message) {
  const characters = message.split("");
  for (const { location } of literalsOf(parse(message, { captureLocation: true })))
    for (let at = location.start.offset; at < location.end.offset; at++)
      if (/[a-z]/i.test(message[at]))
        characters[at] = String.fromCharCode(0x3b1 + (message.toLowerCase().charCodeAt(at) % 24));
  return characters.join("");
}

/** A folder for `QMTRACK_LANGUAGES`, with one file as a translator would add it. */
export function pseudoLanguageFolder() {
  const messages = Object.fromEntries(
    Object.entries(english).map(([code, text]) => [code, inGreekLetters(text)]),
  );
  return makeRepository({ [`${PSEUDO}.json`]: JSON.stringify({ ...messages, "language.locale": "el" }) });
}

export function latinWords(text: string): string[] {
  const ADDRESS_OR_MADE_UP_NAME = /http:\S+|QM-\w+/g;
  const words = text
    .replace(ADDRESS_OR_MADE_UP_NAME, "")
    .toLowerCase()
    .match(/\p{Script=Latin}{2,}/gu);
  return words ?? [];
}

/** Every word that a message could have left on a page, had it not been translated. */
export const ENGLISH_WORDS = new Set(
  Object.values(english).flatMap((message) =>
    literalsOf(parse(message)).flatMap(({ value }) => latinWords(value)),
  ),
);

/** All that a person could see or hear of a page, shown now or not, but for quoted files, commands and their output. */
export function textsOf(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const NOT_PROSE = "script, style, pre, code, kbd, samp[lang=en], a[lang], button[lang]";
    const ATTRIBUTES = [
      "title",
      "alt",
      "placeholder",
      "aria-label",
      "aria-description",
      "aria-valuetext",
      "label",
    ];
    return [...document.querySelectorAll("*")]
      .filter((element) => !element.closest(NOT_PROSE))
      .flatMap((element) => [
        ...[...element.childNodes]
          .filter(({ nodeType }) => nodeType === Node.TEXT_NODE)
          .map(({ data }) => data),
        ...ATTRIBUTES.map((name) => element.getAttribute(name) ?? ""),
        ...["::before", "::after"].flatMap(
          (part) =>
            getComputedStyle(element, part)
              .content.replace(/url\(.*\)/, "")
              .match(/"[^"]*"/g) ?? [],
        ),
      ]);
  });
}
