import { printable } from "../text/printable";
import type { Problem } from "./problem";

/** `file:line: severity: message [code]`, as editors expect of a compiler. A whole file has no line. */
export function formatProblem({ file, line, severity, message, code }: Problem): string {
  const place = line > 0 ? `${file}:${line}` : file;
  return printable(`${place}: ${severity}: ${message} [${code}]`);
}
