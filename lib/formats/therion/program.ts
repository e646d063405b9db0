import { copyFile, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { type FileLocation, problem } from "../../base/problems/problem";
import { clip, splitLines } from "../../base/text/lines";
import { RepositoryFiles } from "../files/files";
import type { DataLine } from "../interface/data-line";
import type { Complaints, DataCopy, Program, RunPaths } from "../interface/processing";
import { dataLinesOf, fromOutside } from "./data-lines";
import { type Flattened, written } from "./flatten";
import { INI, type IniSetting, NO_DOWNLOADS } from "./ini";
import { THERION_TOOL } from "./tool";

const DATA = "data.th";
const CONFIG = "export.thconfig";
const ERROR = "error -- ";
const PLACE = /(data\.th|therion\.ini) ?\[(\d{1,9})\]( -- )?/g;
const UNTIED = /^can not connect (\S+) to centerline network/;
const BAD_NAME = /invalid object name -- (\S+)$/;
const LONGEST = 1000;

/** A top-level `file`, with all that it inputs. */
interface Input {
  file: string;
  data: Flattened;
  settings: IniSetting[];
}

/** A name that is refused in one leg would be refused in each, and each refusal takes a run. */
function withSameBadName(said: string, lines: DataLine[]): number[] {
  const bad = BAD_NAME.exec(said)?.[1];
  const isBad = (station: string): boolean => station.split("@", 1)[0] === bad;
  return lines.flatMap(({ role, stations }, index) => (role === "leg" && stations.some(isBad) ? index : []));
}

/** Therion stops at its first error, which it prints as `therion: error -- file [line] -- message`. */
function complaintsIn(
  output: string,
  { file, data, settings }: Input,
  lines: DataLine[],
  root: string,
): Complaints {
  const printed = splitLines(output).find((line) => line.includes(ERROR));
  if (!printed) return { errors: [], untied: [] };
  const said = clip(printed.slice(printed.indexOf(ERROR) + ERROR.length), LONGEST);
  const untied = UNTIED.exec(said)?.[1];
  if (untied) return { errors: [], untied: [{ station: fromOutside("", untied) }] };

  const places = Array.from(
    said.matchAll(PLACE),
    ([, name, line]): { origin?: FileLocation | null; index?: number } => {
      const index = Number(line) - 1;
      if (name === INI) return { origin: settings[index]?.origin };
      return index in data.origins ? { origin: data.origins[index], index } : {};
    },
  );
  let seen = 0;
  const message = said.replace(PLACE, (_, __, ___, dashes = "") => {
    const other = seen++ > 0 && places[seen - 1]?.origin;
    return other ? `${other.file}:${other.line}${dashes}` : "";
  });
  const { origin, index } = places[0] ?? {};
  const source = origin && new RepositoryFiles(root).text(resolve(root, origin.file))?.text;
  const place = origin
    ? { ...origin, text: clip(splitLines(source ?? "")[origin.line - 1] ?? "", LONGEST) }
    : { file, line: 0 };
  const error = problem("survey-error", place, `therion: ${message}`);
  return {
    errors: [
      { problem: error, indexes: index === undefined ? [] : [index, ...withSameBadName(said, lines)] },
    ],
    untied: [],
  };
}

/** Therion exports no model that has no leg, so data of fixed points alone gets a splay of no length. */
function splayAt(station: string): string[] {
  return [
    "centreline",
    "flags surface",
    "data cartesian from to easting northing altitude",
    `${station} - 0 0 0`,
    "endcentreline",
  ];
}

async function prepare(
  { output, scratch }: RunPaths,
  { data, settings }: Input,
  lines: string[],
): Promise<string[]> {
  const config = [
    `source ${DATA}`,
    data.system && `cs ${data.system}`,
    `export model -fmt survex -o ${basename(output)}`,
  ];
  const ini = [...settings.map(({ tokens }) => written(tokens)), NO_DOWNLOADS];
  await writeFile(join(scratch, INI), `${ini.join("\n")}\n`);
  await writeFile(join(scratch, DATA), `${lines.join("\n")}\n`);
  await writeFile(join(scratch, CONFIG), `${config.filter(Boolean).join("\n")}\n`);
  for (const { path, copy } of data.imports) await copyFile(path, join(scratch, copy));
  return [CONFIG];
}

function copyOf(input: Input): DataCopy {
  const lines = dataLinesOf(input.data);
  return {
    lines,
    hasUnreadData: input.data.imports.length > 0,
    prepare(paths, changed) {
      const kept = lines.filter((_, index) => !changed.has(index));
      const onlyFixed = kept.some(({ role }) => role === "leg")
        ? undefined
        : kept.find(({ role }) => role === "fix")?.stations[0];
      const texts = lines.map(({ text }, index) => changed.get(index) ?? text);
      return prepare(paths, input, onlyFixed ? [...texts, ...splayAt(onlyFixed)] : texts);
    },
    complaints: (output, root) => complaintsIn(output, input, lines, root),
  };
}

export function therionOn(file: string, data: Flattened, settings: IniSetting[]): Program {
  const input = { file, data, settings };
  let made: DataCopy | undefined;
  const copy = (): DataCopy => (made ??= copyOf(input));
  return {
    ...THERION_TOOL,
    env: {},
    commentMark: "#",
    prepare: (paths) => copy().prepare(paths, new Map()),
    complaints: (output, root) => copy().complaints(output, root),
    copy,
  };
}
