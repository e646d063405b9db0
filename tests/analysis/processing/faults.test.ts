import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { buildGeometry } from "../../../lib/analysis/geometry/build";
import { processSurveys } from "../../../lib/analysis/processing/process";
import { readRepository } from "../../../lib/analysis/repository/read";
import { readThreeD } from "../../../lib/formats/three-d/read";
import { writeThreeD } from "../../../lib/formats/three-d/write";
import { cavern } from "../../formats/three-d/oracle";
import { DEMO, makeRepository, writeFiles } from "../../support/repository";
import { hasCavern, hasTherion } from "../../support/tools";

afterEach(() => vi.unstubAllEnvs());

/** Each call of what it gives is one ingest. */
function ingests(root = makeRepository({})) {
  let previous = [];
  return async (files = {}) => {
    writeFiles(root, files);
    const reading = await readRepository(root, { confined: true });
    const { models, problems } = await processSurveys(reading, { previous, confined: true });
    previous = models;
    const { whereabouts } = buildGeometry(models, reading.surveys);
    return {
      whereabouts,
      north: (...stations) => stations.map((station) => whereabouts(station).position?.y ?? null),
      problems: problems.map(({ code, line }) => `${line} ${code}`),
      text: problems.map(({ message }) => message).join("\n"),
    };
  };
}

/** Lines are written with Survex's `*`. The first line of the first survey is line 3. */
const FORMATS = {
  cavern: (surveys, ...outer) => ({
    "all.svx": [
      ...Object.entries(surveys).flatMap(([name, lines]) => [
        `*begin ${name}`,
        "",
        ...lines,
        "",
        `*end ${name}`,
      ]),
      ...outer,
      "",
    ].join("\n"),
  }),
  therion: (surveys, ...outer) => ({
    "all.th": [
      ...Object.entries(surveys).flatMap(([name, lines]) => [
        `survey ${name}`,
        "centreline",
        ...lines,
        "endcentreline",
        "endsurvey",
      ]),
      ...(outer.length > 0
        ? ["centreline", ...outer.map((line) => line.replace(/(\w+)\.(\d)/g, "$2@$1")), "endcentreline"]
        : []),
      "",
    ]
      .join("\n")
      .replaceAll("*", ""),
  }),
};
const FIX = "*fix 1 0 0 0";
const leg = (from, tape = "10") => `${from} ${from + 1} ${tape} 0 0`;

describe.each([hasCavern ? "cavern" : [], hasTherion ? "therion" : []].flat())(
  "%s",
  { timeout: 120_000 },
  (program) => {
    const data = FORMATS[program];

    test("a bad reading costs its leg and what lies beyond, and is one error", async () => {
      const { north, problems, text } = await ingests()(
        data(
          { a: [FIX, leg(1), leg(2, "ten"), leg(3)], b: [leg(1)], c: [leg(1)] },
          "*equate a.4 b.1",
          "*equate a.2 c.1",
        ),
      );
      expect(north("a.2", "a.3", "b.2", "c.2")).toEqual([10, null, null, 20]);
      expect(problems).toEqual(["0 not-processed", "5 survey-error"]);
      expect(text).toContain("with 4 stations beyond (in a, b)");
    });

    test("in a loop it costs no station", async () => {
      const { north } = await ingests()(data({ a: [FIX, leg(1, "x"), leg(2), "1 3 20 0 0"] }));
      expect(north("a.2", "a.3")).toEqual([10, 20]);
    });

    test("each loose survey is reported at its first leg", async () => {
      const { north, problems } = await ingests()(data({ a: [FIX, leg(1)], b: [leg(1)], c: [leg(1)] }));
      expect([north("a.2", "b.2", "c.2"), problems]).toEqual([
        [10, null, null],
        ["9 not-tied-in", "14 not-tied-in"],
      ]);
    });

    test.each(["*units tape feat", "*calibrat tape 1"])(
      "legs are not read without their setting: %s",
      async (setting) => {
        const { north } = await ingests()(
          data({ a: [FIX, leg(1), setting, leg(2)], b: [leg(1)] }, "*equate a.2 b.1"),
        );
        expect(north("a.2", "a.3", "b.2")).toEqual([10, null, 20]);
      },
    );

    test("a cave that loses its only fixed point is not put at the origin", async () => {
      const { north, text } = await ingests()(data({ a: ["*fix 1 500 5OO 0", leg(1)] }));
      expect([north("a.2"), text]).toEqual([[null], expect.stringContaining("not brought up to date")]);
    });

    test("a bad date or a stray mention costs no leg", async () => {
      const { north } = await ingests()(
        data({
          a: [
            "*date 2031.07.x",
            FIX,
            leg(1),
            program === "cavern"
              ? "*data passage station left right up down"
              : "data dimensions station left right up down",
            "9 1 1 1 1",
          ],
        }),
      );
      expect(north("a.2")).toEqual([10]);
    });

    test("interleaved data is broken at the fault, and not joined across it", async () => {
      const lines = [
        "*data normal station newline tape compass clino",
        "1",
        "10 0 0",
        "2",
        "x 0 0",
        "3",
        "10 0 0",
        "4",
        "10 0 0",
        "5",
      ];
      expect((await ingests()(data({ a: [FIX, ...lines] }))).north("a.2", "a.3", "a.5")).toEqual([
        10,
        null,
        null,
      ]);
      expect((await ingests()(data({ a: [FIX, "*fix 5 0 90 0", ...lines] }))).north("a.2", "a.3")).toEqual([
        10, 70,
      ]);
    });

    test("a survey in which every leg is wrong takes few runs", async () => {
      const wrong = Array.from({ length: 120 }, (_, i) => leg(i + 1, "x"));
      const { north } = await ingests()(data({ b: wrong, a: [FIX, leg(1)] }, "*equate a.2 b.1"));
      expect(north("a.2", "b.2")).toEqual([10, null]);
    });

    test("a slip takes no position away, and new passage is placed meanwhile", async () => {
      const ingest = ingests();
      await ingest(data({ a: [FIX, leg(1), leg(2), leg(3), leg(4)] }));
      const slipped = [FIX, leg(1), leg(2, "ten"), leg(3), "2 7 5 0 0"];
      const first = await ingest(data({ a: slipped }));
      expect(first.north("a.4", "a.5", "a.7")).toEqual([30, null, 15]);
      expect(first.whereabouts("a.4").route.length).toBe(30);
      expect(first.problems).toEqual(["0 not-processed", "5 survey-error", "0 stale-3d"]);
      expect((await ingest()).problems).toEqual(first.problems);
      expect((await ingest(data({ a: [...slipped, leg(7)] }))).north("a.4", "a.8")).toEqual([30, 25]);
      const mended = await ingest(data({ a: [FIX, leg(1), leg(2, "11"), leg(3)] }));
      expect([mended.north("a.4"), mended.problems]).toEqual([[31], []]);
    });

    test("old positions are not mixed with those of a cave that has moved", async () => {
      const ingest = ingests();
      await ingest(data({ a: [FIX, leg(1), leg(2)] }));
      expect(
        (await ingest(data({ a: ["*fix 1 0 900 0", leg(1), leg(2, "x")] }))).north("a.2", "a.3"),
      ).toEqual([10, 20]);
    });
  },
);

describe.skipIf(!hasCavern)("cavern", () => {
  const good = FORMATS.cavern({ a: [FIX, leg(1), leg(2)] });

  test("a .3d in the repository fills the gap, and only the gap", async () => {
    const root = makeRepository(good);
    const made = readFileSync(cavern(join(root, "all.svx")));
    const { north, text } = await ingests(root)({
      "all.3d": made,
      ...FORMATS.cavern({ a: [FIX, leg(1, "11"), leg(2, "x")] }),
    });
    expect([north("a.2", "a.3"), text]).toEqual([[11, 20], expect.stringContaining("taken from this file")]);
  });

  test("missing includes that one message sums up are not told again", async () => {
    const { north, problems } = await ingests()({
      "all.svx": "*include a\n*include gone\n*include lost\n*include mislaid\n",
      "a.svx": `*begin a\n${FIX}\n${leg(1)}\n*end a\n`,
    });
    expect(north("a.2")).toEqual([10]);
    expect(problems).toEqual(["0 not-processed"]);
  });

  test("missing includes, exports and unended blocks cost nothing", async () => {
    const { north } = await ingests()({
      "all.svx": "*include gone\n*include A\n*equate a.2 gone.1\n*equate gone.5 lost.1\n",
      "a.svx": `*begin a\n*export 1\n${FIX}\n${leg(1)}\n`,
    });
    expect(north("a.2")).toEqual([10]);
  });

  test.skipIf(process.platform === "win32")(
    "a release that only warns of a loose survey has it reported",
    async () => {
      const made = cavern(join(makeRepository(good), "all.svx"));
      const script = `#!/bin/sh
cp "${made}" "\${4#--output=}"
echo "$5:12: warning: Survey not all connected to fixed stations"
echo "The following survey stations are not attached to a fixed point:"
echo "$5:10: info: b.2"
`;
      const program = join(makeRepository({ cavern: script }), "cavern");
      chmodSync(program, 0o755);
      vi.stubEnv("QMTRACK_CAVERN", program);
      const { north, problems } = await ingests()(FORMATS.cavern({ a: [FIX, leg(1), leg(2)], b: [leg(1)] }));
      expect([north("a.3", "b.2"), problems]).toEqual([[20, null], ["10 not-tied-in"]]);
    },
  );
});

describe.skipIf(!hasTherion)("therion", { timeout: 60_000 }, () => {
  test("a centreline's options, its ! lines and its revisions are kept", async () => {
    const { north, problems } = await ingests()({
      "a.th": `survey a\ncentreline -id c -station-names x ""\nfix 1 0 0 0\n1 2 10 0 0\nendcentreline\ncentreline -id d\nequate 9 x2\n!9 date 10 0 0\nendcentreline\nrevise d\n9 5 5 0 0\nendrevise\nendsurvey\n`,
    });
    expect([north("a.x2", "a.date", "a.5"), problems]).toEqual([[10, 20, 15], []]);
  });

  test("an entrance that is left out, and blocks that are not ended, cost nothing else", async () => {
    const { north } = await ingests()({
      "a.th":
        "survey all\nsurvey b -entrance 1\ncentreline\n1 2 1 0 0\nendsurvey\nsurvey a\ncentreline\nfix 1 0 0 0\n1 2 10 0 0\n",
    });
    expect(north("all.a.2", "all.b.2")).toEqual([10, null]);
  });

  test("a lead at a fixed point is placed though no leg is left", async () => {
    const { north } = await ingests()(
      FORMATS.therion({ a: ["fix 7 0 5 0", leg(1), 'station 7 "shaft" continuation'] }),
    );
    expect(north("a.7", "a.2")).toEqual([5, null]);
  });

  test("a name that is refused in many legs costs only those", async () => {
    const splays = Array(40).fill("1 .. 1 0 0");
    expect((await ingests()(FORMATS.therion({ a: [FIX, ...splays, leg(1)] }))).north("a.2")).toEqual([10]);
  });

  test.skipIf(!hasCavern)(
    "of two projects with the same stations, a lead's own gives its position",
    async () => {
      const { north } = await ingests()({
        ...FORMATS.cavern({ a: ["*fix 1 0 70 0", ...Array.from({ length: 30 }, (_, i) => leg(i + 1))] }),
        ...FORMATS.therion({ a: [FIX, leg(1), 'station 2 "pit" continuation'] }),
      });
      expect(north("a.2")).toEqual([10]);
    },
  );
});

test("a .3d that we write reads back the same", () => {
  const model = readThreeD(readFileSync(join(DEMO, "expedition.3d")));
  model.stations.names[0] = "höhle.".repeat(100);
  expect(readThreeD(writeThreeD(model))).toEqual(model);
});
