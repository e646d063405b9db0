import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import compile from "icu-minify/compile";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { namedIn } from "../../lib/base/languages/catalogues";
import { languageFiles } from "../../lib/base/languages/files";

const catalogues = new Map(
  [...languageFiles()].map(([language, file]) => [language, JSON.parse(readFileSync(file, "utf8"))]),
);
const english = catalogues.get("en");
const sources = ["app", "lib"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  )
  .filter((file) => /\.tsx?$/.test(file) && !file.includes("generated"))
  .map((file) => ({ file, text: readFileSync(file, "utf8") }));

const [SELECT, PLURAL] = [1, 2];

/** Every placeholder, tag and choice of a parsed message, those inside others too. */
function nodesOf(parsed) {
  if (!Array.isArray(parsed)) return [];
  return parsed.filter(Array.isArray).flatMap(([name, kind, ...rest]) => {
    if (kind === SELECT || kind === PLURAL)
      return [{ name, kind, forms: Object.keys(rest[0]) }, ...Object.values(rest[0]).flatMap(nodesOf)];
    const isTag = kind !== undefined && (typeof kind !== "number" || kind === 0);
    return isTag ? [{ name, isTag }, ...nodesOf([kind, ...rest])] : [{ name }];
  });
}

const unique = (names) => [...new Set(names)].sort();
const placeholdersOf = (message) =>
  unique(nodesOf(compile(message)).map(({ name, isTag }) => (isTag ? `<${name}>` : name)));

describe.each([...catalogues])("%s", (language, messages) => {
  test("has every key, and no other", () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(english).sort());
  });

  test("has the placeholders and tags that English has", () => {
    const differing = Object.keys(english).filter(
      (code) => String(placeholdersOf(messages[code] ?? "")) !== String(placeholdersOf(english[code])),
    );
    expect(differing).toEqual([]);
  });

  test("has each plural form that a count up to 1,000 takes", () => {
    const rules = new Intl.PluralRules(language);
    const needed = unique(Array.from({ length: 1001 }, (_, count) => rules.select(count)));
    const lacking = Object.keys(messages).filter((code) =>
      nodesOf(compile(messages[code])).some(
        ({ kind, forms }) => kind === PLURAL && needed.some((form) => !forms.includes(form)),
      ),
    );
    expect(lacking).toEqual([]);
  });
});

test("every key is used", () => {
  const isUsed = namedIn(sources.map(({ text }) => text).join("\n"));
  expect(Object.keys(english).filter((code) => !isUsed(code))).toEqual([]);
});

/** The keys that an argument may be: it is one in quotes, or a choice between such. */
function codesOf(node) {
  if (ts.isConditionalExpression(node)) return [...codesOf(node.whenTrue), ...codesOf(node.whenFalse)];
  return ts.isStringLiteral(node) && node.text in english ? [node.text] : [];
}

test("every call that names a key gives its placeholders a value", () => {
  const lacking = [];
  for (const { file, text } of sources) {
    const visit = (node) => {
      const at = ts.isCallExpression(node)
        ? node.arguments.findIndex((each) => codesOf(each).length > 0)
        : -1;
      const values = at < 0 ? undefined : node.arguments[at + 1];
      const isSpeltOut =
        !values || (ts.isObjectLiteralExpression(values) && values.properties.every(({ name }) => name));
      if (at >= 0 && isSpeltOut) {
        const given = values?.properties.map(({ name }) => name.text) ?? [];
        for (const code of codesOf(node.arguments[at]))
          for (const { name, isTag } of nodesOf(compile(english[code])))
            // A phrase is plain data, so whoever shows it gives its tags.
            if (!given.includes(name) && !(isTag && node.expression.text === "phrase"))
              lacking.push(`${file}: ${code} needs ${name}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  }
  expect(lacking).toEqual([]);
});
