import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { english, wordsIn } from "../../../lib/base/languages/catalogues";
import { phrase } from "../../../lib/base/words/phrase";
import { cropPicture } from "../../../lib/model/geometry/crop-picture";
import type { Picture } from "../../../lib/model/geometry/picture";
import { describePicture, pictureSvg } from "../../../lib/output/drawing/picture";

/** Ten units of the SVG to the metre. */
const EMPTY: Picture = {
  view: "plan",
  northUp: true,
  toScale: true,
  heading: 45,
  centre: [0, 0],
  reach: 18,
  areas: [],
  lines: [],
  symbols: [],
  labels: [],
  stations: [],
};

function full(parts: Partial<Picture>): string {
  return pictureSvg({ ...EMPTY, ...parts }, { size: "full" }, english()).source;
}

test("the scale bar is as long as it says, and neither it nor north is shown unless known", () => {
  expect(full({})).toMatch(/M8 347l0 5l100 0.*>10 m<.*>N</);
  expect(full({ toScale: false, northUp: false })).not.toMatch(/ m<|>N</);
  expect(describePicture(EMPTY, english())).toBe(
    "Plan around the lead, 36 m across. The lead lies to the north-east.",
  );
  expect(describePicture({ ...EMPTY, view: "extended", northUp: false }, english())).toMatch(
    /^Extended.*top right/,
  );
});

test("our words are in the reader's language, and a drawing's own only where it gives that language", () => {
  const labels = [
    { at: [8, 8] as const, phrase: phrase("picture.narrow") },
    { at: [-8, -8] as const, text: "low" },
    { at: [-8, 8] as const, text: "Sump", translations: { de: "Siphon" } },
  ];
  const svg = pictureSvg({ ...EMPTY, labels }, { size: "full" }, wordsIn("de")).source;
  expect(svg).toMatch(/liegt im Nordosten.*>Grundriss<.*>eng<.*>low<.*>Siphon</);
});

test("a pit's ticks are on the left of its line", () => {
  expect(
    full({
      lines: [
        {
          kind: "pit",
          points: [
            [0, 5],
            [1, 5],
          ],
        },
      ],
    }),
  ).toContain('"M180 130l10 0M184 130l0 -7"');
});

test("a label stays text, and the file stays readable whatever it holds", async () => {
  const svg = full({ labels: [{ at: [8, 8], text: '<b a="1">&\u0001\ud800' }] });
  expect(svg).toContain("&#60;b a=&#34;1&#34;&#62;&#38;");
  // Once a photo has been taken in by this worker, sharp reads no other kind of file.
  const svgReader = { operation: ["VipsForeignLoadSvg"] };
  sharp.unblock(svgReader);
  onTestFinished(() => sharp.block(svgReader));
  expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject({ format: "svg", width: 360 });
});

test("a long label is broken between words, and a thumbnail has none", () => {
  const labels = [{ at: [8, 8] as const, text: "Steep tube which needs bolts and a long rope" }];
  expect(full({ labels })).toMatch(/>Steep tube which needs<.*>bolts and a long rope</);
  expect(pictureSvg({ ...EMPTY, labels }, { size: "thumb" }, english()).source).not.toContain("Steep");
});

test("cropping cuts a line where it leaves the window, and drops what cannot be seen", () => {
  const { lines, labels } = cropPicture({
    ...EMPTY,
    lines: [
      {
        kind: "wall",
        points: [
          [0, 0],
          [5, 0.01],
          [90, 0],
          [90, 4],
          [0.123, 4],
        ],
      },
    ],
    labels: [{ at: [30, 0], text: "far" }],
  });
  expect(lines.map(({ points }) => points.join(" "))).toEqual(["0,0 18.5,0", "18.5,4 0.1,4"]);
  expect(labels).toEqual([]);
});
