import { relative, resolve, sep } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { clip } from "../../base/text/lines";
import type { Program, TopFile } from "../interface/processing";

const ERROR = ": error: ";
const PLACE = /:(\d{1,9})(?::(\d{1,9}))?$/;
const LONGEST = 1000;
const STATIONS_SHOWN = 3;

/** A top-level file, with what it takes to trace cavern's messages. */
interface Input extends Pick<TopFile, "file" | "files"> {
  /** The file that the reading took the include on that line to mean. */
  includedAt(file: string, line: number): string | undefined;
}

/** An error with no place may be followed by a heading and a list of stations, one a line. */
function withStations(message: string, following: string[]): string {
  const [heading, ...rest] = following;
  if (!heading?.endsWith(":")) return message;
  const end = rest.findIndex((line) => !/^\S+$/.test(line));
  const stations = end < 0 ? rest : rest.slice(0, end);
  const more = stations.length > STATIONS_SHOWN ? " and others" : "";
  return `${message}: ${stations.slice(0, STATIONS_SHOWN).join(", ")}${more}; tie them in with an *equate`;
}

/** Cavern prints `file:line:column: error: message`, and then the line at fault after a blank. */
function errors(output: string, top: Input, root: string): Problem[] {
  const lines = output.split(/\r?\n/);
  const reached = new Set(top.files);
  return lines.flatMap((printed, i) => {
    const at = printed.startsWith(" ") ? -1 : printed.indexOf(ERROR);
    if (at < 0) return [];
    const message = clip(printed.slice(at + ERROR.length), LONGEST);
    const following = lines.slice(i + 1, i + STATIONS_SHOWN + 3);
    const place = PLACE.exec(printed.slice(0, at));
    const whole = { file: top.file, line: 0 };
    if (!place) return [problem("survey-error", whole, `cavern: ${withStations(message, following)}`)];

    const name = relative(root, resolve(root, printed.slice(0, place.index))).replaceAll(sep, "/");
    const file = reached.has(name)
      ? name
      : top.files.find((each) => each.toLowerCase() === name.toLowerCase());
    // Nothing is quoted from a file that the reading did not vouch for.
    if (!file)
      return [problem("survey-error", whole, "cavern: there is an error in a file reached by a link")];
    const line = Number(place[1]);
    const text = following[0]?.startsWith(" ") ? clip(following[0].slice(1), LONGEST) : undefined;
    const meant = /open file/i.test(message) ? top.includedAt(file, line) : undefined;
    const advice = meant
      ? `; the file is ${meant}, and on this system an *include must match its letter case and accents exactly`
      : "";
    const column = place[2] ? Number(place[2]) : undefined;
    return [problem("survey-error", { file, line, text, column }, `cavern: ${message}${advice}`)];
  });
}

export function cavernOn(top: Input): Program {
  return {
    name: "cavern",
    setting: "QMTRACK_CAVERN",
    // Its messages are parsed, so they must be in English.
    env: { SURVEXLANG: "en", SURVEX_CHARSET: "utf8" },
    commentMark: ";",
    prepare: ({ input, output }) => [
      "--quiet",
      "--quiet",
      "--no-auxiliary-files",
      `--output=${output}`,
      input,
    ],
    errors: (output, root) => errors(output, top, root),
  };
}
