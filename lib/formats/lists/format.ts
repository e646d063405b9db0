import type { Format } from "../interface/format";
import { asWritten } from "../writing/corrected-text";
import { LIST_FILE } from "./file-names";
export const LISTS: Format = {
  name: "lists",
  files: "a qm.csv",
  owns: (file) => LIST_FILE.test(file),
  leadKinds: {
    "list-csv": {
      recognisedBy: "cave-number",
      loadWriter: async () => (await import("./write-csv")).writeListCsv,
      correctionAsWritten: asWritten,
    },
    "list-html": { recognisedBy: "cave-number", obstacle: () => "by-hand" },
  },
  async read(files, request) {
    const { paths, alone, config } = request;
    const folders = alone ? [] : (config.lists ?? []);
    if (paths.length + folders.length === 0) return null;
    return (await import("./read")).readLists(files, request, folders);
  },
};
