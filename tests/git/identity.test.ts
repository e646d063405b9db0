import { expect, test } from "vitest";
import { survey } from "../support/expedition";
import { renameInSaves, RENAMINGS } from "./renaming";
import { servedCamp } from "./served-camp";

const TICK = { type: "tick", outcome: "dead-end" };

test("a survey that is renamed in several saves keeps its QMs, ticks and new leads", async () => {
  const camp = await servedCamp(Object.assign({}, ...RENAMINGS.map(({ files }) => files)));
  const save = (file, text) => camp.save({ [file]: text });
  for (const cave of RENAMINGS) await renameInSaves(cave, cave.saves, { ...camp, save });
  const standing = async () => (await camp.list()).map(({ id, status }) => `${id} ${status}`).sort();
  const renamed = await standing();
  await camp.run("stash");
  expect(await standing()).toEqual(renamed);
  await camp.run("stash", "pop");
  expect(await standing()).toEqual(renamed);
  expect(await camp.attention()).toEqual([]);

  expect(await camp.apply()).toMatchObject({ status: 0 });
  expect(camp.read("rift.svx")).toMatch(/;QM4\s+B\s+slot\.3\s+-\s+draughting slot/);
  expect(camp.read("rift.th")).toContain('station 3 "draughting slot" continuation');
});

const drawing = (scrap, ...points) =>
  [
    `scrap ${scrap}`,
    "point 0 0 station -name 1@pot",
    "point 100 0 station -name 2@pot",
    ...points,
    "endscrap",
    "",
  ].join("\n");
const centreline = (name) =>
  `survey ${name}\ncentreline\n1 2 5 10 -5\n2 3 5 10 -5\nendcentreline\nendsurvey\n`;
const tubes = (first) =>
  survey(
    "rift",
    [0, 1].map((step) => `;QM${first + step} C rift.3 - tube`),
  );
const list = (...texts) =>
  `Number,Grade,Description,Completion description,Comment\n${texts.map((text, index) => `C2030-1-0${index + 1},C,${text},,\n`).join("")}`;

test("drawn leads outlive a move, and like leads a renumbering", async () => {
  const camp = await servedCamp({
    "north/pot/thconfig": "source pot.th\nsource plan.th2\nsource elev.th2\n",
    "north/pot/pot.th": centreline("pot"),
    "north/pot/plan.th2": drawing("p1", 'point 110 10 continuation -text "climb"'),
    "north/pot/elev.th2": drawing(
      "e1 -projection extended",
      'point 110 10 continuation -text "side passage"',
      "point 5 30 continuation",
    ),
    "north/sink/sink.th": centreline("sink"),
    "north/sink/system.th":
      "survey system\ninput sink.th\ninput ../pot/pot.th\ninput ../pot/plan.th2\nendsurvey\n",
    "rift.svx": tubes(1),
    "1/qm.csv": list("slot", "slot", "wet aven"),
  });
  const drawn = async () =>
    (await camp.list())
      .filter(({ file }) => file.endsWith(".th2"))
      .map(({ id, status, description }) => `${id} ${status} ${description}`)
      .sort();
  for (const text of ["climb", "side passage", ""]) await camp.post((await camp.find(text)).id, TICK);
  const ticked = await drawn();
  await camp.run("mv", "north", "south");
  expect(await drawn()).toEqual(ticked);
  await camp.run("mv", "south/pot", "pot");
  expect(await drawn()).toEqual(ticked);
  await camp.save({
    "pot/thconfig": "source deep.th\n",
    "pot/deep.th":
      "survey deep\nsurvey upper\ninput pot.th\ninput plan.th2\ninput elev.th2\nendsurvey\nendsurvey\n",
  });
  expect(await drawn()).toEqual(ticked);
  camp.git.commit();
  await camp.run("checkout", "HEAD~");
  expect(await drawn()).toEqual(ticked);

  const named = async (name) => (await camp.list()).find((qm) => qm.name === name && qm.status !== "removed");
  const [tube, slot] = [await named("QM2"), await named("C2030-1-02")];
  for (const { id } of [tube, slot]) await camp.post(id, TICK);
  await camp.save({ "rift.svx": tubes(2), "1/qm.csv": list("dig", "slot", "slot", "wet aven") });
  expect(await named("QM3")).toMatchObject({ id: tube.id, status: "completed" });
  expect(await named("C2030-1-03")).toMatchObject({ id: slot.id, status: "completed" });
  for (const name of ["QM2", "C2030-1-02"]) expect((await named(name)).status).toBe("open");
  expect(await camp.attention()).toEqual([]);
});
