import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../../lib/base/text/decode";
import { EditableFile } from "../../../lib/formats/files/editable-file";

const bytes = (text: string) => Buffer.from(text, "latin1");

test.each([
  ["H\xc3\xb6hle 5\xb0 s\xc3\xbcd", "Höhle 5° süd", "mixed"],
  ["\x96 \xd1\x8f\xd0\xbc\xd0\xb0", "– яма", "mixed"],
  ["\x84Fu\xdf\x93", "„Fuß“", "code-page"],
])("reads %j", (line, text, encoding) => {
  expect(decode(bytes(line))).toMatchObject({ text, encoding });
});

test("an edit keeps every other byte of a line, and reads as the reader does", () => {
  const piece = fc.constantFrom(
    "a",
    " ",
    "\xc3\xb6",
    "\xe2\x80\x93",
    "\xf0\x9f\xa6\x87",
    "\xb0",
    "\xf6",
    "\xdf",
    "\x93",
    "\xc3",
  );
  const part = fc.array(piece).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(part, part, part, (a, b, c) => {
      const original = bytes(`;${a} - ${b} - ${c}\n`);
      const file = new EditableFile(original);
      expect(file.text).toBe(decode(original).text);
      file.replace(1, file.lines[0].replaceAll("-", "x.1"));
      expect(file.bytes()).toEqual(bytes(`;${a} x.1 ${b} x.1 ${c}\n`));
    }),
    { seed: 2, numRuns: 300 },
  );
});
