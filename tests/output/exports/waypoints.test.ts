import { describe, expect, test } from "vitest";
import { WAYPOINT_WRITERS } from "../../../lib/output/exports/waypoint-files";
import { waypointsOf } from "../../../lib/output/exports/waypoints";
import { newPage } from "../../support/browser";
import { runCli } from "../../support/cli";
import { makeRepository } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { lead } from "./lead";

const whereabouts = { position: { x: 500000, y: 0, z: 12.5 }, depth: 3, route: null, nearby: null };
const geometry = { coordinateSystem: (station) => (station === "local.1" ? null : "EPSG:32633") };
const waypoints = waypointsOf(
  [
    lead({ whereabouts, description: "" }),
    lead({ whereabouts, name: "QM<2>", description: "a\0b\x1b <i>& ]]> \ud800\uffff Höhle 🦇" }),
    lead({ whereabouts: null }),
    lead({ whereabouts, nearestStation: "local.1" }),
  ],
  geometry,
);
const NOTE = "1 QM left out for want of a position; 1 QM left out for want of a coordinate system";

test("GeoJSON is longitude first, and says what it leaves out", () => {
  const { features, leftOut, note } = JSON.parse(WAYPOINT_WRITERS.geojson(waypoints));
  expect([features.length, leftOut, note]).toEqual([2, 2, NOTE]);
  expect(features[0].geometry.coordinates).toEqual([15, 0, 12.5]);
  expect(features[0].properties).toMatchObject({ title: "rift QM1 (A)", description: "", depth: 3 });
});

test("the note states the accuracy of a datum shift", () => {
  const inKentucky = { ...whereabouts, position: { x: 580_000, y: 4_115_000, z: 0 } };
  const { note } = waypointsOf([lead({ whereabouts: inKentucky })], { coordinateSystem: () => "EPSG:26716" });
  expect(note).toMatch(/^converted from NAD27, accurate to about (7|10) m$/);
});

test.each([
  ["pot.svx", /lacks: put \*cs out/],
  ["pot.th", /lacks: put "cs" .* thconfig$/],
  ["qm.csv", /in Survex, put \*cs out .*; in Therion, put "cs"/],
])("a refusal advises in the syntax of %s", (file, advice) => {
  const refused = { coordinateSystem: () => "EPSG:6991" };
  expect(() => waypointsOf([lead({ whereabouts, file })], refused)).toThrow(advice);
});

test("KML and GPX are well-formed whatever a description holds", async () => {
  const page = await newPage();
  const texts = (format, selector) =>
    page.evaluate(
      ([xml, wanted]) =>
        [...new DOMParser().parseFromString(xml, "text/xml").querySelectorAll(`parsererror, ${wanted}`)].map(
          (element) => element.textContent,
        ),
      [WAYPOINT_WRITERS[format](waypoints), selector],
    );
  expect(await texts("gpx", "desc")).toEqual([NOTE, "a�b� <i>& ]]> �� Höhle 🦇"]);
  expect(await texts("gpx", 'wpt[lon="15.0000000"] name')).toEqual(["rift QM1 (A)", "rift QM<2> (A)"]);
  expect(await texts("kml", "description")).toEqual([NOTE, "a�b� &#60;i&#62;&#38; ]]&#62; �� Höhle 🦇"]);
  expect(await texts("kml", "coordinates")).toEqual(Array(2).fill("15.0000000,0.0000000,12.5"));
});

describe.skipIf(!hasCavern)("list", () => {
  const pot = (head) =>
    makeRepository({
      "pot.svx": `${head}*begin pot\n*date 2031.07.20\n*fix 1 500000 0 0\n1 2 9 - down\n;QM1 A pot.2 - pitch\n;QM2 A pot.9 - lost\n*end pot\n`,
    });

  test("counts what it leaves out on stderr", async () => {
    const { stdout, stderr } = await runCli(["list", pot("*cs UTM33N\n*cs out UTM33N\n"), "--format", "gpx"]);
    expect(stdout).toContain('<wpt lat="0.0000000" lon="15.0000000"><ele>-9</ele>');
    expect(stderr).toContain("1 QM left out for want of a position");
  });

  test("writes nothing without a coordinate system", async () => {
    const result = await runCli(["list", pot(""), "--format", "kml"]);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("*cs out") });
  });

  test("writes nothing without geometry", async () => {
    const result = await runCli(["list", pot(""), "--format", "geojson"], {
      env: { QMTRACK_CAVERN: "no-such-cavern" },
    });
    expect(result).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("no QM has a position"),
    });
  });
});
