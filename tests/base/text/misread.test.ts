import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { codePageCalled } from "../../../lib/base/text/code-page-library";
import { decode } from "../../../lib/base/text/decode";
import { firstMisread } from "../../../lib/base/text/misread";

const misread = (text, saved, set?) =>
  firstMisread(decode(iconv.encode(text, saved), set && codePageCalled(set)).text, !set);

test.each([
  ["windows-1250", "wąski ciąg"],
  ["windows-1250", "był przewiew"],
  ["windows-1250", "úzká chodba, příliš těsná"],
  ["windows-1250", "ožina čez brezno"],
  ["windows-1250", "ťažký prielez"],
  ["iso-8859-2", "široka razpoka"],
  ["iso-8859-2", "ciasny przełaz"],
  ["windows-1251", "лаз"],
  ["koi8-r", "узкий колодец"],
  ["windows-1253", "στενό πέρασμα"],
  ["macintosh", "puits à équiper, spéléo"],
  ["macintosh", "zwei Gänge"],
  ["cp850", "Schlüssel"],
  ["gbk", "狭窄的通道"],
])("%s is noticed in %s, and read once it is set", (saved, text) => {
  expect(misread(`*begin a\r\n; ${text}`, saved)).toMatchObject({ line: 2 });
  expect(misread(text, saved, saved)).toBeNull();
  expect(decode(iconv.encode(text, saved), codePageCalled(saved)).text).toBe(text);
});

test.each([
  "Größe der Höhle: „Fuß“ 5 m², 3 m³/s, 20 dm³, 4°C, ±2 m, 2×3 m, Ø 30 cm, äöüß, Überhang–Süd, geht´s, ½m, 5µS",
  "Étroiture à désobstruer, créée près de l’entrée où l'œil voit le cœur… « très » N°3, Noël, ça, DÉBUT, Pèira",
  "¿Sigue? ¡Sí! Cañón pequeño, 1º pozo, nºs; ligação, così, più, è; på øen, køer; Škocjan",
])("honest Windows-1252 passes: %s", (text) => expect(misread(text, "windows-1252")).toBeNull());

test("a wrong setting is noticed too", () => {
  expect(misread("wąski", "iso-8859-2", "windows-1250")).toEqual({ line: 1, word: "w±ski" });
  expect(misread("Höhle", "windows-1252", "windows-1251")).toEqual({ line: 1, word: "Hцhle" });
});

test("lines that another editor saved as UTF-8 are read so, but not pairs that only look like it", () => {
  const bytes = Buffer.concat([iconv.encode("ciąg\nPÓŁKA\n", "windows-1250"), Buffer.from("załom")]);
  expect(decode(bytes, codePageCalled("windows-1250")).text).toBe("ciąg\nPÓŁKA\nzałom");
});
