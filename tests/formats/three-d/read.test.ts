import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ThreeDError } from "../../../lib/formats/three-d/cursor";
import { NO_SIZE } from "../../../lib/formats/three-d/model";
import { readThreeD } from "../../../lib/formats/three-d/read";
import { DEMO, makeRepository } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { expectAgreement } from "./agreement";
import { cavern, dump3d } from "./oracle";

const demo = readFileSync(join(DEMO, "expedition.3d"));
const HEADER = "Survex 3D Image File\nv8\ntitle\n@0\n\0";

const LONG = "winding".repeat(45);
const EVERY_ITEM = `*begin system
*entrance top
*fix top -120 45 900
*date 2021.07.03
top 1 10 0 -5
1 2 10 90 -5
2 top 14 224 7
2 .. 2 10 0
*flags surface
top tag 3 20 10
*flags not surface duplicate
*date 2021.07.04-2021.07.09
2 3 4 100 0
*flags not duplicate
*date 1999-2003
3 lower.long_way_round.${LONG}.1 5 0 0
*begin lower.long_way_round.${LONG}
1 2 6 0 0
*data diving from to tape compass fromdepth todepth
2 3 6 0 0 -2
*end lower.long_way_round.${LONG}
*data passage station left right up down
1 1 2 - 3
2 400 2 1 3
*end system
`;

describe.skipIf(!hasCavern)("agrees with dump3d", () => {
  test.each([3, 4, 5, 6, 7, 8])("on every kind of item in version %i", (version) => {
    const file = join(makeRepository({ "a.svx": EVERY_ITEM }), "a.svx");
    const model = expectAgreement(cavern(file, version));
    expect(model.version).toBe(version);
    // Cross-sections came with version 5.
    if (version >= 5)
      expect(model.sections).toEqual({
        stations: ["system.1", "system.2"],
        sizes: [100, 200, NO_SIZE, 300, 40000, 200, 100, 300],
        endsPassage: [false, true],
      });
    expectAgreement(cavern(join(DEMO, "expedition.svx"), version));
  });

  test("that the demo's .3d is what its data gives", () => {
    const sorted = (file: string) => Object.values(dump3d(file)).flat().sort();
    const advice = "run `cavern -s expedition.svx` in examples";
    expect(sorted(join(DEMO, "expedition.3d")), advice).toEqual(sorted(cavern(join(DEMO, "expedition.svx"))));
  });
});

test("reads the header", () => {
  expect(readThreeD(demo)).toMatchObject({
    title: "Windkar expedition",
    coordinateSystem: "EPSG:32633",
    extended: false,
  });
  expect(
    readThreeD(Buffer.from("Survex 3D Image File\nv8\nt\0\0:\0more\n@0\n\x80\0\0", "latin1")),
  ).toMatchObject({
    coordinateSystem: null,
    separator: ":",
    extended: true,
  });
});

test.each([
  ["", "cut short after 0 bytes"],
  ["<!doctype html>", "not a Survex .3d file"],
  ["Survex 3D Image File\nv9\n", "format version 9, and only versions 3 to 8"],
  ["Survex 3D Image File\r\nv0.01\r\n", "format version 0.01"],
  ["Survex 3D Image File\r\nv8\r\n", "line endings were converted"],
  [`${HEADER}\x05`, "no item has the code 0x5"],
  [`${HEADER}\x80\x10`, "shortened by more than its length"],
  [`${HEADER}\x80\0\0\xff\xff\xff\xff\xff`, "a name is longer than"],
  [
    `${HEADER}\x80\0\0\xff\0\x30\0\0${"a".repeat(0x3000 + 12)}${`\x80\x11b${"\0".repeat(12)}`.repeat(200)}`,
    "far too long",
  ],
])("refuses bad file %#", (text, message) => {
  expect(() => readThreeD(Buffer.from(text, "latin1"))).toThrow(message);
});

test("says that a file is cut short, wherever it is cut", () => {
  for (
    let length = demo.length - 1;
    length > 0;
    length -= length < 100 || length > demo.length - 30 ? 1 : 199
  )
    expect(() => readThreeD(demo.subarray(0, length))).toThrow(`cut short after ${length} bytes`);
});

test("gives a model or its own error for any damage", () => {
  const damage = fc.array(fc.tuple(fc.nat(3000), fc.nat(255)), { maxLength: 6 }).map((edits) => {
    const bytes = Uint8Array.from(demo);
    for (const [at, value] of edits) bytes[at] = value;
    return bytes;
  });
  const noise = fc
    .tuple(fc.integer({ min: 3, max: 8 }), fc.uint8Array({ maxLength: 300, size: "max" }))
    .map(([version, bytes]) => Buffer.concat([Buffer.from(HEADER.replace("8", String(version))), bytes]));
  const outcome = (bytes: Uint8Array) => {
    try {
      const { stations, legs } = readThreeD(bytes);
      return (
        stations.coordinates.length === stations.names.length * 3 && legs.flags.length * 13 < bytes.length
      );
    } catch (error) {
      return error instanceof ThreeDError;
    }
  };
  fc.assert(fc.property(fc.oneof(damage, noise), outcome), { seed: 3, numRuns: 1500 });
});
