import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { wordsIn } from "../../../lib/base/languages/catalogues";
import { ReadCache } from "../../../lib/formats/files/cache";
import { parseScale } from "../../../lib/formats/therion/drawn-scale";
import { writeThreeD } from "../../../lib/formats/three-d/write";
import type { Picture, Xy } from "../../../lib/model/geometry/picture";
import { pictureSvg } from "../../../lib/output/drawing/picture";
import { drawnPictures } from "../../../lib/store/queries/pictures";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { freshDatabase } from "../../support/database";
import { makeRepository, writeFiles } from "../../support/repository";

function survey(data = "1 2 5 90 0", name = "rift"): string {
  return `survey ${name}\ninput ${name}.th2\ncentreline\n${data}\nendcentreline\nendsurvey\n`;
}

function line(type: string, ...points: string[]): string {
  return `line ${type}\n${points.join("\n")}\nendline`;
}

/** A passage that runs up the sheet, 100 units from station to station, with a lead 20 units past its open end. */
function scrap(more = "", options = ""): string {
  return `scrap s ${options}
point 0 0 station -name 1
point 0 100 station -name 2
point 0 120 continuation
${line("wall", "20 0", "20 100")}
${line("wall", "-20 100", "-20 0")}
${more}
endscrap
`;
}

async function picturesOf(files: Parameters<typeof makeRepository>[0]): Promise<(Picture | undefined)[]> {
  const reading = await readRepository(makeRepository(files));
  const pictures = await reading.pictures();
  return reading.qms.map((qm) => pictures.get(qm));
}

async function pictureOf(drawing: string, data?: string): Promise<Picture> {
  const [picture] = await picturesOf({ "rift.th": survey(data), "rift.th2": drawing });
  if (!picture) throw new Error("the lead has no picture");
  return picture;
}

function linesOf({ lines }: Picture, kind: string): Xy[][] {
  return lines.filter((each) => each.kind === kind).map(({ points }) => points);
}

// prettier-ignore
const EASTWARD_WALLS = [[[-6, -1], [-1, -1]], [[-1, 1], [-6, 1]]];

test.each([
  ["metres and degrees", "1 2 5 90 0"],
  ["a leg typed backwards", "2 1 5 270 0"],
  ["a sloping leg", "1 2 10 90 -60"],
  ["a station that is not drawn", "1 x 3 90 0\nx y 9 - down\ny 2 2 90 0"],
  ["other units", "units tape cm\nunits compass clino grads\n1 2 500 100 0"],
  ["units that a group has ended", "group\nunits length feet\nendgroup\n1 2 5 90 0"],
  ["backsights", "data normal from to tape backcompass backclino\n1 2 5 270 0"],
  ["interleaved data", "data normal station newline tape compass clino\n1\n5 90 0\n2"],
  ["coordinates", "data cartesian from to dx dy dz\n1 2 5 0 3"],
  ["diving", "data diving from to tape compass fromdepth todepth\n1 2 13 90 0 -12"],
  [
    "a calibrated topofil",
    "units counter cm\ncalibrate counter 0 0.5\ndata topofil from to fromcount tocount compass clino\n1 2 200 1200 90 0",
  ],
])("the stations give scale and north, from %s", async (_, data) => {
  const picture = await pictureOf(scrap("", "-scale 3"), data);
  expect(picture).toMatchObject({ view: "plan", northUp: true, toScale: true, heading: 90 });
  expect(linesOf(picture, "wall")).toEqual(EASTWARD_WALLS);
  expect(picture.stations.map(({ text }) => text)).toEqual(["2", "1"]);
});

test("so do the stations of an imported .3d", async () => {
  const model = writeThreeD({
    version: 8,
    title: "rift",
    coordinateSystem: null,
    separator: ".",
    extended: false,
    stations: { names: ["top.1", "top.2"], flags: [2, 2], coordinates: [0, 0, 0, 500, 0, 0] },
    sections: { stations: [], endsPassage: [], sizes: [] },
    legs: { surveys: [], flags: [], coordinates: [] },
  });
  const pictures = await picturesOf({
    "rift.th": "survey rift\nimport all.3d -filter top\ninput rift.th2\nendsurvey\n",
    "all.3d": Buffer.from(model),
    "rift.th2": scrap(),
  });
  expect(pictures.map((picture) => picture && linesOf(picture, "wall"))).toEqual([EASTWARD_WALLS]);
});

test("without them -scale serves and north is not claimed; without that, no scale is", async () => {
  const unjoined = "1 a 5 0 0\n2 b 5 0 0";
  const scaled = await pictureOf(scrap("", "-scale [100 5 m]"), unjoined);
  expect(scaled).toMatchObject({ northUp: false, toScale: true, heading: 0 });
  expect(scaled.stations[0]).toEqual({ text: "2", at: [0, -1] });
  expect(await pictureOf(scrap(), unjoined)).toMatchObject({ northUp: false, toScale: false });
});

test("stations that do not match their survey give neither", async () => {
  const more = "point 0 -100 station -name 3\npoint 0 -200 station -name 4";
  const data = "1 2 5 90 0\n2 3 80 0 0\n3 4 1 200 0";
  const picture = await pictureOf(scrap(more, "-scale [100 5 m]"), data);
  expect(picture).toMatchObject({ northUp: false, toScale: true, heading: 0 });
});

test.each([
  ["0.5", 0.5],
  ["2 ft", 0.6096],
  ["0 0 30 40 0 0 10 0 m", 0.2],
  ["-128 -128 872 -128 0.0 0.0 25.4 0.0 m", null],
  ["0 0 0 0 0 0 1 0", null],
  ["big", null],
])("-scale [%s]", (typed, metres) => expect(parseScale(typed)).toBe(metres));

test("an elevation is named as one, and is scaled but never turned", async () => {
  const picture = await pictureOf(scrap("", "-projection extended"), "1 2 5 - up");
  expect(picture).toMatchObject({ view: "extended", northUp: false, toScale: true, heading: 0 });
  expect(picture.stations[1]).toEqual({ text: "1", at: [0, -6] });
});

test("a pit keeps the side that it drops to, when it is reversed or its scrap is flipped", async () => {
  const runsEast = async (pit: string, options = ""): Promise<boolean> => {
    const [points = []] = linesOf(
      await pictureOf(scrap(line(pit, "-20 50", "20 50"), options), "1 2 5 0 0"),
      "pit",
    );
    expect(points).toHaveLength(2);
    return points[0][0] < points[1][0];
  };
  expect(await runsEast("pit")).toBe(true);
  expect(await runsEast("pit -reverse on")).toBe(false);
  expect(await runsEast("pit", "-flip horizontal")).toBe(true);
});

test("curves, subtypes, symbols and labels are drawn, and hidden things are not", async () => {
  const picture = await pictureOf(
    scrap(`${line("floor-step", "-20 20", "-20 60 20 60 20 20")}
${line("wall -outline none", "30 0", "30 20", "subtype presumed", "30 40", "subtype invisible", "30 60")}
${line("pit -visibility off", "0 0", "9 9")}
comment\n${line("pit", "0 0", "9 9")}\nendcomment
point 0 40 air-draught -orientation 180
point 0 60 label -text "<it>Wet<br>crawl"`),
  );
  expect(linesOf(picture, "step")[0]).toContainEqual([-3.5, 0]);
  expect(linesOf(picture, "presumed-wall").flat()).toEqual([
    [-5, -1.5],
    [-4, -1.5],
  ]);
  expect(linesOf(picture, "pit")).toEqual([]);
  expect(picture.symbols).toEqual([{ kind: "draught", at: [-4, 0], heading: 270 }]);
  expect(picture.labels).toEqual([{ text: "Wet crawl", at: [-3, 0] }]);
});

test("a label is drawn in its reader's language", async () => {
  const picture = await pictureOf(scrap('point 0 60 label -text "crawl<lang:fr>ramping"'));
  const drawn = (language) => pictureSvg(picture, { size: "full" }, wordsIn(language)).source;
  expect(drawn("fr")).toContain(">ramping<");
  expect(drawn("de")).toContain(">crawl<");
});

test("water is cut off at the walls", async () => {
  const border = line("border -id b -close on", "-60 20", "60 20", "60 40", "-60 40");
  const { areas } = await pictureOf(scrap(`${border}\narea water\nb\nendarea`));
  const corners = areas.find(({ kind }) => kind === "water")?.rings.flat();
  expect(new Set(corners?.map(String))).toEqual(new Set(["-5,1", "-5,-1", "-4,1", "-4,-1"]));
});

test("the lead lies the way that its opening faces, unless the point is turned", async () => {
  const aside = scrap().replace("0 120 continuation", "30 120 continuation");
  expect((await pictureOf(aside)).heading).toBe(90);
  expect((await pictureOf(aside.replace("continuation", "continuation -orientation 45"))).heading).toBe(135);
});

const TWO_SURVEYS = {
  "cave.th": "survey cave\ninput rift.th\ninput side.th\nequate 2@rift a@side\nendsurvey\n",
  "rift.th": survey(),
  "rift.th2": scrap(),
  "side.th": survey("a b 2 180 0", "side"),
  "side.th2": `scrap t\npoint 7 7 station -name a\npoint 9 7 station -name b\n${line("pit", "7 7", "9 7")}\nendscrap\n`,
};

test("a scrap that joins on is shown at its own scale and turn, if it is of the same projection", async () => {
  const pits = async (files: typeof TWO_SURVEYS) => linesOf((await picturesOf(files))[0]!, "pit").flat();
  expect(await pits(TWO_SURVEYS)).toEqual([
    [-1, 0],
    [-1, -2],
  ]);
  const extended = TWO_SURVEYS["side.th2"].replace("scrap t", "scrap t -projection extended");
  expect(await pits({ ...TWO_SURVEYS, "side.th2": extended })).toEqual([]);
});

test("a station's lead gets the drawing of its station, if there is one", async () => {
  const data = '1 2 5 90 0\n2 3 1 0 0\nstation 1 "low" continuation\nstation 3 "high" continuation';
  const drawing = scrap().replace(/.*continuation\n/, "");
  const [drawn, undrawn] = await picturesOf({ "rift.th": survey(data), "rift.th2": drawing });
  expect(drawn?.stations[0]).toEqual({ text: "1", at: [0, 0] });
  expect(undrawn).toBeUndefined();
});

test("what cannot be understood in a drawing costs only itself", async () => {
  const broken = `line pit\n1 x\n1e999 0\n1 2 3\npoint NaN 0 blocks\narea water\nmissing\nline wall`;
  expect(await pictureOf(scrap(broken))).toEqual(await pictureOf(scrap()));
  const huge = await pictureOf(scrap(line("pit", "-1e308 1e308", "1e308 -1e308 1e308 1e308 0 50")));
  expect(linesOf(huge, "wall")).toEqual(EASTWARD_WALLS);
  expect(JSON.parse(JSON.stringify(huge))).toEqual(huge);
});

test("a picture is drawn again only when something that it rests on has changed", async () => {
  const root = makeRepository({ ...TWO_SURVEYS, "far.th": survey(undefined, "far"), "far.th2": scrap() });
  const cache = new ReadCache();
  const after = async (files: Record<string, string>): Promise<Picture | undefined> => {
    writeFiles(root, files);
    // A file is kept in the cache only once its times have settled.
    await setTimeout(80);
    const pictures = await (await readRepository(root, { cache })).pictures();
    return [...pictures].find(([{ file }]) => file === "rift.th2")?.[1];
  };
  const first = await after({});
  expect(first?.heading).toBe(90);
  expect(await after({ "far.th2": scrap("point 1 1 blocks") })).toBe(first);
  expect((await after({ "rift.th": survey("1 2 5 0 0") }))?.heading).toBe(0);
  const redrawn = await after({ "side.th2": TWO_SURVEYS["side.th2"].replace("pit", "floor-step") });
  expect(linesOf(redrawn!, "step")).toHaveLength(1);
});

test("an ingest stores the pictures, follows the drawing, and leaves the QM as it was", async () => {
  const { db } = await freshDatabase();
  const root = makeRepository({ "rift.th": survey(), "rift.th2": scrap() });
  await ingestOnce(db, root);
  const { id } = await db.qm.findFirstOrThrow();
  expect([...(await drawnPictures(db, [id, "other"]))]).toEqual([[id, await pictureOf(scrap())]]);

  writeFiles(root, { "rift.th": survey("1 2 5 180 0") });
  expect(await ingestOnce(db, root)).toMatchObject({ changed: 0 });
  expect((await drawnPictures(db, [id])).get(id)?.heading).toBe(180);

  writeFiles(root, { "rift.th2": scrap().replace(/line wall[^]*endline/, "") });
  await ingestOnce(db, root);
  expect((await drawnPictures(db, [id])).size).toBe(0);
});
