import { expect } from "vitest";

const LEGS = "1 2 5 10 -5\n2 3 6 20 -5\n3 4 7 30 -5";

/** A cave in each format with the survey `rift`, and the saves that rename it to `slot`, as `[file, from, to]`. */
export const RENAMINGS = [
  {
    name: "Survex",
    survey: "alder.rift",
    files: {
      "alder.svx":
        "*begin alder\n*fix rift.1 0 0 0\n*include rift\n*include farside\n*equate rift.4 farside.1\n*end alder\n",
      "farside.svx": `*begin farside\n*date 2031.07.25\n${LEGS}\n;QM1 B farside.2 - bedding plane\n*end farside\n`,
      "rift.svx": `*begin rift\n*date 2031.07.20\n${LEGS}\n;QM1 A rift.2 - pitch\n;QM2 B rift.3 - window on the left\n;QM3 C rift.4 - low crawl\n*end rift\n`,
    },
    saves: [
      ["rift.svx", "*begin rift", "*begin slot"],
      ["rift.svx", "*end rift", "*end slot"],
      ["alder.svx", "rift.", "slot."],
      ["rift.svx", " rift.", " slot."],
    ],
  },
  {
    name: "Therion",
    survey: "birch.rift",
    files: {
      "birch.th":
        "survey birch\ninput rift.th\ninput farside.th\ninput plan.th2\nequate 4@rift 1@farside\ncentreline\nfix 1@rift 0 0 0\nendcentreline\nendsurvey\n",
      "farside.th": `survey farside\ncentreline\n${LEGS}\nendcentreline\nendsurvey\n`,
      "rift.th": `survey rift\ncentreline\ndate 2031.07.20\n${LEGS}\nstation 2 "shaft" continuation\nstation 4 "wet tube" continuation\nendcentreline\nendsurvey rift\n`,
      "plan.th2": "scrap p1\npoint 0 0 station -name 1@rift\npoint 5 5 continuation\nendscrap\n",
    },
    saves: [
      ["rift.th", "survey rift\ncentreline", "survey slot\ncentreline"],
      ["rift.th", "endsurvey rift", "endsurvey slot"],
      ["birch.th", "@rift", "@slot"],
      ["plan.th2", "@rift", "@slot"],
    ],
  },
];

/** Ticks every QM of the survey, adds a lead, and checks after each save that all stand as they did. */
export async function renameInSaves({ survey, files }, saves, { list, post, add, save }) {
  const ofCave = async () => (await list()).filter((qm) => qm.survey.startsWith(survey.split(".")[0]));
  for (const { id } of (await ofCave()).filter((qm) => qm.survey === survey))
    await post(id, { type: "tick", outcome: "dead-end" });
  await add({ survey, nearestStation: "3", grade: "B", description: "draughting slot" });
  const standing = async () =>
    (await ofCave()).map(({ id, status, description }) => `${id} ${status} ${description}`).sort();
  const before = await standing();
  expect(before.filter((line) => line.includes("completed"))).toHaveLength(3);

  const texts = { ...files };
  const added = async () => (await ofCave()).find(({ description }) => description === "draughting slot");
  let home = survey;
  for (const [file, from, to] of saves) {
    texts[file] = texts[file].replaceAll(from, to);
    await save(file, texts[file]);
    if (/^(\*begin|survey)/.test(to)) home = survey.replace("rift", "slot");
    expect(await standing(), to).toEqual(before);
    expect(await added(), to).toMatchObject({ survey: home, nearestStation: `${home}.3` });
  }
}
