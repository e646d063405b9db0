import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { wordsIn } from "../../lib/base/languages/catalogues";
import { fieldPage } from "../../lib/output/field/page";
import { scriptData } from "../../lib/output/page-parts/script-data";

test("the field page has the messages that its minified script names, and a version for each language", () => {
  const options = { bundle: true, minify: true, target: "es2019", write: false };
  const [script] = buildSync({ ...options, entryPoints: ["lib/output/field/script/main.ts"] }).outputFiles!;
  const [german, french] = ["de", "fr"].map((language) => fieldPage(script.text, "", wordsIn(language)));
  const { messages } = JSON.parse(/id="words">(.*?)<\/script>/.exec(german.html(""))![1]);
  expect(messages).toMatchObject({ "field.tick": "Abhaken", "field.progress.waiting": "Wartet" });
  expect(Object.keys(messages)).toEqual(expect.arrayContaining(["kind.name.dig", "grade.meaning.?"]));
  expect(german.version).not.toBe(french.version);
});

test("a script's data cannot end its element", () => {
  expect(scriptData("words", "</script><!--").source.match(/</g)).toHaveLength(2);
});
