import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import type { Misread } from "../../base/text/misread";
import { CONFIG_FILE } from "./config";

export interface MisreadFile extends Misread {
  file: string;
  /** The code page that it was read in. */
  readAs: string;
}

const MOST_NAMED = 3;

/** One warning for all the files, since one setting usually mends them all. */
export function misreadProblem({ file, line, word, readAs }: MisreadFile, others: MisreadFile[]): Problem {
  const named = others.slice(0, MOST_NAMED).map((other) => other.file);
  const list = [...named, ...(others.length > MOST_NAMED ? ["…"] : [])].join(", ");
  const also =
    others.length > 0 ? `, and so does text in ${counted(others.length, "other file")} (${list})` : "";
  return problem(
    "misread-text",
    { file, line },
    `"${word}" looks misread as ${readAs}${also}; set "encoding" in ${CONFIG_FILE} to what the text was saved in, such as windows-1250, windows-1251, iso-8859-2 or macintosh`,
  );
}
