import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../../lib/base/text/decode";
import { clip, splitLines } from "../../../lib/base/text/lines";

const TEXT = "; Höhle – 5€\r\n";

test.each([
  ["utf-8", false, Buffer.from(TEXT)],
  ["utf-8", true, Buffer.from(`\ufeff${TEXT}`)],
  ["utf-16le", true, Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["utf-16le", false, Buffer.from(TEXT, "utf16le")],
  ["utf-16be", true, Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["utf-16be", false, Buffer.from(TEXT, "utf16le").swap16()],
  ["code-page", false, Buffer.from("; H\xf6hle \x96 5\x80\r\n", "latin1")],
])("reads %s, BOM %s", (encoding, bom, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding, bom });
});

test("reads each line of a mixed file in its own encoding", () => {
  const bytes = Buffer.concat([
    Buffer.from("\ufeffsüd\n"),
    Buffer.from("süd\n", "latin1"),
    Buffer.from("süd"),
  ]);
  expect(decode(bytes)).toEqual({ text: "süd\nsüd\nsüd", encoding: "mixed", bom: true });
});

test("gives no NUL or lone surrogate, whatever the bytes", () => {
  const start = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff]);
  const rest = fc.array(fc.constantFrom(0, 0x41, 0xd8, 0xdc, 0xed, 0xa0, 0x80, 10));
  fc.assert(
    fc.property(start, rest, (a, b) => !/[\0\p{Cs}]/u.test(decode(Buffer.from([...a, ...b])).text)),
    { seed: 1, numRuns: 500 },
  );
});

test("splits any mix of line endings", () => {
  expect(splitLines("a\r\nb\rc\n\nd\x1a")).toEqual(["a", "b", "c", "", "d"]);
});

test("clips between characters", () => {
  expect(clip("ab🦇🦇", 4)).toBe("ab…");
});
