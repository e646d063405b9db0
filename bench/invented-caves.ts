import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Random, seeded } from "./random";

const CAVES = 400;
const SURVEYS_PER_CAVE = 25;
const QMS_PER_SURVEY = 10;
export const INVENTED_QMS = CAVES * SURVEYS_PER_CAVE * QMS_PER_SURVEY;

/** One description in ten has this word. */
export const COMMON_WORD = "pitch";
/** One description in five thousand has this one. */
export const RARE_WORD = "traverse";

const KINDS = [COMMON_WORD, ..."crawl rift aven tube climb window squeeze slot canyon".split(" ")];
const LOOKS = "low wide tight muddy sandy wet loose tall dark narrow round steep".split(" ");
const PLACES = ["on the left", "on the right", "in the floor", "in the roof", "behind boulders", "ahead"];
const HOPES = ["draughts well", "needs a rope", "echoes", "may choke", "takes water", "not entered"];

function description(random: Random): string {
  const hope = random.below(5000) === 0 ? `needs a ${RARE_WORD}` : random.among(HOPES);
  return `${random.among(LOOKS)} ${random.among(KINDS)} ${random.among(PLACES)}, ${2 + random.below(40)} m, ${hope}`;
}

/** A leg for each QM. One QM in five is a dead end. */
function survey(name: string, year: number, random: Random): string[] {
  const lines = [`*begin ${name}`, `*date ${year}.0${7 + random.below(2)}.${10 + random.below(19)}`];
  const heading = random.below(360);
  for (let to = 1; to <= QMS_PER_SURVEY; to++) {
    const [tape, compass, clino] = [
      3 + random.below(12),
      (heading + random.below(70)) % 360,
      20 - random.below(60),
    ];
    const station = `${name}.${to}`;
    const resolution = random.below(5) === 0 ? station : "-";
    lines.push(
      `${to - 1} ${to} ${tape} ${compass} ${clino}`,
      `;QM${to} ${random.among([..."AABBBCCCCDX"])} ${station} ${resolution} ${description(random)}`,
    );
  }
  return [...lines, `*end ${name}`];
}

/** Writes a repository of invented caves, 500 m apart, each explored over five of the years from 2000 to 2024. */
export function writeInventedCaves(tree: string): void {
  const random = seeded(1);
  const top: string[] = [];
  for (let cave = 1; cave <= CAVES; cave++) {
    const firstYear = 2000 + random.below(21);
    const entrance = `${(cave % 20) * 500} ${Math.floor(cave / 20) * 500} ${1500 + random.below(300)}`;
    const lines = [`*begin ${cave}`, "*entrance part0.0", `*fix part0.0 ${entrance}`];
    for (let part = 0; part < SURVEYS_PER_CAVE; part++) {
      if (part > 0)
        lines.push(`*equate part${part}.0 part${random.below(part)}.${1 + random.below(QMS_PER_SURVEY)}`);
      lines.push(...survey(`part${part}`, firstYear + Math.floor(part / 5), random));
    }
    mkdirSync(join(tree, "caves", String(cave)), { recursive: true });
    writeFileSync(join(tree, "caves", String(cave), `${cave}.svx`), `${lines.join("\n")}\n*end ${cave}\n`);
    top.push(`*include caves/${cave}/${cave}\n`);
  }
  writeFileSync(join(tree, "all.svx"), top.join(""));
}
