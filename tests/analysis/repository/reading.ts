import { readRepository } from "../../../lib/analysis/repository/read";
import type { Reading } from "../../../lib/analysis/repository/reading";
import { joinNames } from "../../../lib/model/survey/names";
import { makeRepository } from "../../support/repository";

/** A survey with stations 1 to 3, and further lines from line 4. */
export function survey(name: string, ...lines: string[]) {
  return [`*begin ${name}`, "1 2 5 0 0", "2 3 5 0 0", ...lines, `*end ${name}`, ""].join("\n");
}

export function read(files: Parameters<typeof makeRepository>[0]) {
  return readRepository(makeRepository(files));
}

export function stationsOf({ surveys }: Reading) {
  return surveys.flatMap(({ name, stations }) => stations.map((station) => joinNames(name, station))).sort();
}

/** Leaves out `missing-date`, because `survey` writes none. */
export function problemsOf({ problems }: Reading) {
  return problems
    .filter(({ code }) => code !== "missing-date")
    .map(({ file, line, code }) => `${file}:${line} ${code}`);
}
