import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { LEG, STATION, type ThreeD } from "../../../lib/formats/three-d/model";
import { tempFolder } from "../../support/repository";

/** The path of the `.3d` that cavern makes of a file. */
export function cavern(file: string, version = 8) {
  const output = join(tempFolder(), "out.3d");
  execFileSync("cavern", ["-qq", "-s", `--3d-version=${version}`, `--output=${output}`, file]);
  return output;
}

/** The stations and legs that dump3d prints, a line for each. */
export function dump3d(file: string) {
  const lines = execFileSync("dump3d", ["--legs", file], { encoding: "utf8", maxBuffer: 2 ** 28 }).split(
    "\n",
  );
  const of = (kind: string) =>
    lines
      .filter((line) => line.startsWith(`${kind} `))
      .map((line) => line.slice(kind.length + 1).replace(/ STYLE=\w+/, ""));
  return { stations: of("NODE"), legs: of("LEG") };
}

function printed(names: string[], flags: number[], coordinates: number[], bits: Record<string, number>) {
  const size = coordinates.length / names.length;
  return names.map((name, i) =>
    [
      ...coordinates.slice(i * size, (i + 1) * size).map((value) => (value / 100).toFixed(2)),
      `[${name}]`,
      ...Object.entries(bits)
        .filter(([, bit]) => flags[i]! & bit)
        .map(([flag]) => flag.replace("anonymous", "anon").toUpperCase()),
    ].join(" "),
  );
}

/** A model in the form of `dump3d`. */
export function asDumped({ stations, legs }: ThreeD) {
  return {
    stations: printed(stations.names, stations.flags, stations.coordinates, STATION),
    legs: printed(legs.surveys, legs.flags, legs.coordinates, LEG),
  };
}
