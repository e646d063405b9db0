import type { Problem } from "../../base/problems/problem";
import type { TopFile } from "../../formats/interface/processing";

/** How to get a `.3d` out of a program. */
export interface Program {
  /** The environment variable that says where it is. */
  setting: string;
  env: Record<string, string>;
  /** Writes whatever it needs into the scratch folder, and gives its arguments. Paths are absolute. */
  prepare(
    paths: { input: string; output: string; scratch: string },
    top: TopFile,
  ): string[] | Promise<string[]>;
  /** The errors in what it printed. */
  errors(output: string, top: TopFile, root: string): Problem[];
}
