import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";

const isQm = (line) => /^\s*;\s*QM\s?\d/i.test(line);
const isLeg = (line) => /^\s*[\w.-]+\s+[\w.-]+\s+\d/.test(line);

/** Changes the `at`th of the lines that pass a test, counting round. */
function changing(test, change) {
  return (lines, at) => {
    const places = lines.flatMap((line, index) => (test(line) ? index : []));
    const place = places[at % places.length];
    return lines.flatMap((line, index) => (index === place ? change(line, at) : line));
  };
}

const field = (index, value) => (line) => {
  const fields = line.trim().split(/\s+/);
  return fields.length > index ? fields.with(index, value(fields)).join(" ") : line;
};

/** What people do to a Survex file. The first ones touch only leads and remarks. */
const EDITS = {
  reword: changing(isQm, (line, at) => `${line} word${at}`),
  regrade: changing(
    isQm,
    field(1, ([, grade]) => (grade === "A" ? "Z" : "A")),
  ),
  renumber: changing(
    isQm,
    field(0, () => ";QM1"),
  ),
  tick: changing(
    isQm,
    field(3, (fields) => (fields[3] === "-" ? fields[2] : "-")),
  ),
  tickApart: changing(isQm, (line) => [line, `${line.trim().split(/\s+/)[0]} TICK done`]),
  mistype: changing(
    isQm,
    field(2, (fields) => `${fields[2]}9`),
  ),
  repeat: changing(isQm, (line) => [line, line]),
  remove: changing(isQm, () => []),
  remark: changing(isLeg, (line) => `${line} ; undescended pitch, QM B`),
  describe: changing(isLeg, (line) => [line, "; A draughting crawl was left unexplored"]),
  leadOnLeg: changing(isLeg, (line, at) => `${line} ;QM${at % 4} C low crawl`),
  remeasure: changing(
    isLeg,
    field(2, () => "12.34"),
  ),
  removeAll: (lines) => lines.filter((line) => !isQm(line)),
  shift: (lines) => ["; typed up at camp", ...lines],
  renameStation: changing(
    isLeg,
    field(1, () => "77"),
  ),
  redate: changing(
    (line) => /^\*date/.test(line),
    (_, at) => `*date 20${10 + (at % 30)}.08.01`,
  ),
  untie: changing(
    (line) => /^\*(equate|include)/.test(line),
    () => [],
  ),
  conflict: changing(isQm, (line) => ["<<<<<<< ours", line, "=======", `${line} theirs`, ">>>>>>> theirs"]),
  resolve: (lines) => lines.filter((line) => !/^(<{7}|={7}|>{7})/.test(line)),
  misread: changing(isQm, (line) => `${line} w\xb9ski \xf3\xe7\xea\xe8\xe9`),
};

const save = fc.record(
  { file: fc.nat(), edit: fc.constantFrom(...Object.keys(EDITS)), at: fc.nat(999) },
  { noNullPrototype: true },
);

/** Bursts of one or two saves. */
export function randomBursts(count: number) {
  const seed = Number(process.env.QMTRACK_TEST_SEED ?? 1);
  return fc.sample(fc.array(fc.noBias(save), { minLength: 1, maxLength: 2 }), { seed, numRuns: count });
}

/** Makes the saves among these files, and gives those that it wrote. */
export function saveBurst(burst, paths: string[]) {
  return burst.map(({ file, edit, at }) => {
    const path = paths[file % paths.length];
    writeFileSync(path, EDITS[edit](readFileSync(path, "latin1").split("\n"), at).join("\n"), "latin1");
    return path;
  });
}

/** All that a reading says, as plain data. */
export async function contentOf(reading) {
  const { caves, surveys, qms, problems, grades, files, unreadable, held } = reading;
  const later = { remarks: await reading.unlisted(), pictures: [...(await reading.pictures())] };
  return JSON.parse(
    JSON.stringify({ caves, surveys, qms, problems, grades, files, unreadable, held, ...later }),
  );
}
