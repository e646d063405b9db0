import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expedition, survey } from "../../support/expedition";

// Few words, stations and dates, so that leads resemble each other as they do in real caves.
const TEXTS = ["pitch", "low crawl", "aven above the pool", "rift goes on", "draughting choke", "window"];

/** Each cave has two surveys of the same names, and each lead a `tag` that only the test knows. */
function startingState(texts) {
  let tags = 0;
  const surveys = ["1", "2"].flatMap((cave) =>
    ["upper", "lower"].map((name) => ({
      cave,
      name,
      file: name,
      date: `2031.07.0${1 + (tags % 2)}`,
      padding: 0,
      away: [],
      leads: [1, 2, 3].map((number) => ({
        tag: tags++,
        number,
        grade: "B",
        station: number === 3 ? 2 : 1,
        text: TEXTS[(texts[tags % texts.length] * 3 + number) % TEXTS.length],
      })),
    })),
  );
  return { surveys, tags, names: 0 };
}

const pick = (items, n) => items[n % items.length];
const EDITS = {
  moveLines: (_, s, n) => void ((s.padding = n % 4), s.leads.reverse()),
  regrade: (_, s, n) => void (pick(s.leads, n).grade = pick(["A", "C", "X"], n)),
  addWords: (state, s, n) => void (pick(s.leads, n).text += ` more${state.names++}`),
  moveFile: (state, s) => void (s.file = `moved${state.names++}/${path.basename(s.file)}`),
  renameSurvey: (state, s) => void (s.name = `renamed${state.names++}`),
  renameSurveyAndFile: (state, s) => void (s.name = s.file = `renamed${state.names++}`),
  renameCave: (state, { cave }) => {
    const renamed = `${100 + state.names++}`;
    for (const s of state.surveys) if (s.cave === cave) s.cave = renamed;
  },
  renumber: (_, s, n) => s.leads.forEach((lead, index) => (lead.number = 1 + ((index + n) % s.leads.length))),
  remove: (_, s, n) => void (s.leads.length > 1 && s.away.push(...s.leads.splice(n % s.leads.length, 1))),
  reuseNumber: (state, s, n) => {
    const [old] = s.leads.splice(n % s.leads.length, 1);
    s.leads.push({ ...old, tag: state.tags++, station: 3 + (old.station % 7), text: `fresh${state.tags}` });
  },
};

function write(root, { surveys }) {
  rmSync(path.join(root, "caves-9"), { recursive: true, force: true });
  const tags = new Map();
  const top = [];
  for (const s of surveys) {
    const file = `caves-9/${s.cave}/${s.file}.svx`;
    const lines = s.leads.map(
      (lead) => `;QM${lead.number} ${lead.grade} ${s.name}.${lead.station} - ${lead.text}`,
    );
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), "\n".repeat(s.padding) + survey(s.name, lines, s.date));
    s.leads.forEach((lead, index) => tags.set(`${file}:${11 + s.padding + index}`, lead.tag));
    top.push(`*begin ${s.cave}`, `*include ${file}`, `*end ${s.cave}`);
  }
  writeFileSync(path.join(root, "top.svx"), top.join("\n"));
  return tags;
}

const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS), "bringBack"), fc.nat(3), fc.nat(11)), {
  minLength: 4,
  maxLength: 8,
});

test("through random edits each lead keeps its id and tick, and no other lead gets them", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(1), { minLength: 1, maxLength: 4 }), edits, async (texts, steps) => {
      const state = startingState(texts);
      const camp = await expedition({ "top.svx": "*title Empty" });
      const ids = new Map();
      const ingest = async () => {
        const tags = write(camp.root, state);
        await camp.ingest();
        const present = (await camp.list()).filter((qm) => qm.status !== "removed");
        expect(present).toHaveLength(tags.size);
        for (const qm of present) {
          const tag = tags.get(`${qm.file}:${qm.line}`);
          if (ids.has(tag)) {
            expect(qm).toMatchObject({ id: ids.get(tag), status: tag % 2 ? "completed" : "open" });
            continue;
          }
          expect([...ids.values()]).not.toContain(qm.id);
          ids.set(tag, qm.id);
          if (tag % 2) await camp.post(qm.id, { type: "tick" });
        }
      };
      await ingest();
      for (const [edit, which, n] of steps) {
        const s = state.surveys[which];
        if (edit === "bringBack")
          s.leads.push(...s.away.splice(0).map((lead) => ({ ...lead, number: 10 + lead.tag })));
        else EDITS[edit](state, s, n);
        await ingest();
      }
      await camp.db.$disconnect();
    }),
    { seed: 1623, numRuns: Number(process.env.PROPERTY_RUNS ?? 20), endOnFailure: true },
  );
}, 600_000);
