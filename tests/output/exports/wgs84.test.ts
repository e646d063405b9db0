import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { toWgs84 } from "../../../lib/output/exports/wgs84";
import { hasTool } from "../../support/tools";

const run = (program, args, input = "") => execFileSync(program, args, { input, encoding: "utf8" }).trim();

/** How far our answer is from PROJ's, in metres. `northFirst` is EPSG's axis order, which only cs2cs follows. */
function error(system, x, y, { northFirst = false } = {}) {
  const target = system.startsWith("+") ? ["+to", "+proj=longlat", "+datum=WGS84"] : ["OGC:CRS84"];
  const source = system.startsWith("+") ? system.split(" ") : [system];
  const answer = run(
    "cs2cs",
    ["-f", "%.9f", ...source, ...target],
    northFirst ? `${y} ${x} 0\n` : `${x} ${y} 0\n`,
  );
  const [longitude, latitude] = answer.split(/\s+/).map(Number);
  const ours = toWgs84(system)({ x, y, z: 1500 });
  const east = (ours.longitude - longitude) * Math.cos((latitude * Math.PI) / 180);
  return Math.hypot(east, ours.latitude - latitude) * 111_320;
}

describe.skipIf(!hasTool("cs2cs"))("within 2 m of cs2cs", () => {
  test.each([
    ["EPSG:32633", 411_000, 5_282_000],
    ["+init=epsg:32633 +no_defs", 411_000, 5_282_000],
    ["+proj=utm +ellps=WGS84 +datum=WGS84 +units=m +zone=33 +no_defs", 411_000, 5_282_000],
    ["EPSG:32718", 300_000, 8_900_000],
    ["+proj=utm +zone=59 +south +datum=WGS84", 630_000, 5_400_000],
    ["EPSG:25830", 563_000, 6_002_000],
    ["EPSG:3912", 405_000, 123_000],
    ["EPSG:3912", 440_000, 70_000],
    ["EPSG:3912", 520_000, 150_000],
    ["EPSG:3794", 404_600, 123_500],
    ["EPSG:27700", 398_000, 474_000],
    ["EPSG:7405", 285_000, 215_000],
    ["EPSG:2056", 2_630_000, 1_180_000],
    ["EPSG:21781", 630_000, 180_000],
    ["EPSG:2154", 900_000, 6_450_000],
    ["EPSG:27572", 850_000, 2_020_000],
    ["EPSG:29903", 115_000, 200_000],
    ["EPSG:3003", 1_600_000, 4_880_000],
    ["EPSG:3003", 1_540_000, 4_450_000],
    ["EPSG:3004", 2_430_000, 4_150_000],
    ["EPSG:23030", 450_000, 4_790_000],
    ["EPSG:23030", 350_000, 4_070_000],
    ["EPSG:23031", 500_000, 4_390_000],
    ["EPSG:26716", 580_000, 4_115_000],
    ["EPSG:26714", 730_000, 2_000_000],
    ["+proj=utm +zone=13 +datum=NAD27", 550_000, 3_560_000],
    ["EPSG:3857", 1_500_000, 6_000_000],
    [
      "+proj=tmerc +lat_0=0 +lon_0=13d20 +k=1 +x_0=0 +y_0=-5200000 +ellps=bessel +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
      36_000,
      82_000,
    ],
  ])("%s at %d, %d", (system, x, y) => expect(error(system, x, y)).toBeLessThan(2));

  test.each([
    ["EPSG:31255", 36_000, 282_000],
    ["EPSG:31258", 486_000, 282_000],
    ["EPSG:31252", 36_000, 282_000],
    ["EPSG:3907", 5_501_900, 4_957_000],
    ["EPSG:31467", 3_550_000, 5_360_000],
    ["EPSG:2193", 1_560_000, 5_400_000],
  ])("%s, whose axes EPSG gives north first", (system, x, y) =>
    expect(error(system, x, y, { northFirst: true })).toBeLessThan(2),
  );

  test.each([
    ["WKT2_2019", "EPSG:27700", 398_000, 474_000],
    ["WKT1_GDAL", "EPSG:2056", 2_630_000, 1_180_000],
    ["WKT1_ESRI", "EPSG:23030", 450_000, 4_790_000],
    ["WKT1_ESRI", "EPSG:3003", 1_540_000, 4_450_000],
    ["WKT1_ESRI", "EPSG:32633", 411_000, 5_282_000],
    ["WKT1_ESRI", "EPSG:25830", 563_000, 6_002_000],
  ])("%s of %s", (form, code, x, y) => {
    const wkt = run("projinfo", ["-q", "--single-line", "-o", form, code]);
    expect(error(wkt, x, y)).toBeLessThan(2);
  });
});

test.each([
  ["EPSG:999999", /not one that qmtrack knows/],
  ["ESRI:102999", /not one that qmtrack knows/],
  ["my own grid", /not one that qmtrack knows/],
  ["+proj=nonesuch +datum=WGS84", /can convert/],
  ["EPSG:6991", /datum shift/],
  ["+proj=utm +zone=33 +ellps=bessel +nadgrids=alps.gsb", /grid/],
  ["+proj=utm +zone=33 +ellps=bessel", /datum shift/],
  ["EPSG:3148", /datum shift/],
  ["EPSG:4326", /metres east and north/],
  ["EPSG:2053", /metres east and north/],
])("%s is refused", (system, reason) => expect(() => toWgs84(system)).toThrow(reason));

test.each([
  [31275, 3907],
  [31276, 3908],
  [3787, 3912],
])("EPSG:%d, which names Austria's datum, is refused in favour of EPSG:%d", (withdrawn, current) => {
  expect(() => toWgs84(`EPSG:${withdrawn}`)).toThrow(`write EPSG:${current} wherever`);
});

test("a position outside the regions of its datum's shifts is refused", () => {
  const austrian = "+proj=tmerc +lon_0=15 +k=0.9999 +x_0=5500000 +datum=hermannskogel";
  expect(() => toWgs84(austrian)({ x: 5_501_900, y: 4_957_000, z: 0 })).toThrow(/datum shift/);
});

test("a grid file is not needed where the datum is named, as Therion names Britain's", () => {
  const british =
    "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +nadgrids=uk_os_OSTN15_NTv2_OSGBtoETRS.tif +datum=OSGB36 +units=m +no_defs";
  const position = { x: 398_000, y: 474_000, z: 0 };
  const { longitude, latitude } = toWgs84("EPSG:27700")(position);
  expect(toWgs84(british)(position)).toMatchObject({
    longitude: expect.closeTo(longitude, 7),
    latitude: expect.closeTo(latitude, 7),
  });
});

test("a position that the projection cannot hold is refused", () => {
  expect(() => toWgs84("EPSG:32633")({ x: 9e7, y: 5e6, z: 0 })).toThrow(/has no place/);
});
