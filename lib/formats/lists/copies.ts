import { posix } from "node:path";
import { NO_LINES } from "../files/copies/comparable";
import { type Copies, findCopies } from "../files/copies/find-copies";
import { LIST_FILE } from "./file-names";
import type { ParsedList } from "./table";

/** The copies among these lists, which are given by file. */
export function listCopies(lists: ReadonlyMap<string, ParsedList>): Copies {
  return findCopies(
    Array.from(lists, ([file, { format, entries }]) => ({
      file,
      // An entry that is in both qmtodo.htm and qmdone.htm was copied, but neither file was.
      subjects: [format === "list-csv" ? format : posix.parse(file).name.toLowerCase()],
      leads: entries.map(({ row, line, excerpt }) => ({
        name: row.number,
        place: row.number,
        description: row.description,
        line,
        text: excerpt.lines[line - excerpt.firstLine],
      })),
      includes: [],
      unread: !LIST_FILE.test(file),
      lines: () => NO_LINES,
    })),
  );
}
