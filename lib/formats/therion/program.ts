import { copyFile, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { clip, splitLines } from "../../base/text/lines";
import { RepositoryFiles } from "../files/files";
import type { Program } from "../interface/processing";
import { type Flattened, written } from "./flatten";
import { INI, type IniSetting, NO_DOWNLOADS } from "./ini";

const DATA = "data.th";
const CONFIG = "export.thconfig";
const ERROR = "error -- ";
const PLACE = /data\.th ?\[(\d{1,9})\]( -- )?/g;
const LONGEST = 1000;

/** Therion stops at its first error, which it prints as `therion: error -- file [line] -- message`. */
function errors(output: string, file: string, { origins }: Flattened, root: string): Problem[] {
  const printed = splitLines(output).find((line) => line.includes(ERROR));
  if (!printed) return [];
  const said = clip(printed.slice(printed.indexOf(ERROR) + ERROR.length), LONGEST);
  const [origin, ...others] = Array.from(said.matchAll(PLACE), ([, line]) => origins[Number(line) - 1]);
  let places = 0;
  const message = said.replace(PLACE, (_, __, dashes = "") => {
    const other = places++ > 0 && others[places - 2];
    return other ? `${other.file}:${other.line}${dashes}` : "";
  });
  if (!origin) return [problem("survey-error", { file, line: 0 }, `therion: ${message}`)];
  const source = new RepositoryFiles(root).text(resolve(root, origin.file))?.text ?? "";
  const text = clip(splitLines(source)[origin.line - 1] ?? "", LONGEST);
  return [problem("survey-error", { ...origin, text }, `therion: ${message}`)];
}

/** `data` is the top-level `file`, with all that it inputs. */
export function therionOn(file: string, data: Flattened, settings: IniSetting[]): Program {
  return {
    name: "therion",
    setting: "QMTRACK_THERION",
    env: {},
    commentMark: "#",
    async prepare({ output, scratch }) {
      const { lines, imports, system } = data;
      const config = [
        `source ${DATA}`,
        system && `cs ${system}`,
        `export model -fmt survex -o ${basename(output)}`,
      ];
      const ini = [...settings.map(({ tokens }) => written(tokens)), NO_DOWNLOADS];
      await writeFile(join(scratch, INI), `${ini.join("\n")}\n`);
      await writeFile(join(scratch, DATA), `${lines.join("\n")}\n`);
      await writeFile(join(scratch, CONFIG), `${config.filter(Boolean).join("\n")}\n`);
      for (const { path, copy } of imports) await copyFile(path, join(scratch, copy));
      return [CONFIG];
    },
    errors: (output, root) => errors(output, file, data, root),
  };
}
