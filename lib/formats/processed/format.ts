import type { Format } from "../interface/format";
import { MAY_BE_FOREIGN, THREE_D_FILE } from "./file-names";

/** Surveys that are known only from a `.3d`, since they are kept in Compass or Walls. It has no leads of its own. */
export const PROCESSED: Format = {
  name: "processed",
  files: "a .3d with a list of leads",
  owns: (file) => THREE_D_FILE.test(file) || MAY_BE_FOREIGN.test(file),
  liesOutsideLayout: true,
  leadKinds: {},
  async read(files, request) {
    const { paths, before } = request;
    // Beside source files alone, a `.3d` is what was made of them.
    const isWanted = before.length > 0 ? paths.some((path) => MAY_BE_FOREIGN.test(path)) : paths.length > 0;
    return isWanted ? (await import("./read")).readProcessed(files, request) : null;
  },
};
