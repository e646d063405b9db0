import { runCli } from "../../support/cli";

export function list(path: string, ...flags: string[]) {
  return runCli(["continuations", path, ...flags]);
}
