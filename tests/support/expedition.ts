import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { allQms, findQm } from "../../lib/store/queries/qms";
import { parseFilter } from "../../lib/model/filters/filter";
import { parseEventRequest } from "../../lib/tracking/recording/event-request";
import { recordEvent } from "../../lib/tracking/recording/record";
import { ingestOnce } from "../../lib/tracking/ingest/ingest";
import { freshDatabase } from "./database";
import { makeRepository } from "./repository";

/** A survey of stations 1 to 9 with these lines after its legs. */
export function survey(name, lines, date = "2031.07.20") {
  const legs = [1, 2, 3, 4, 5, 6, 7, 8].map((from) => `${from} ${from + 1} 5.0 090 -10`);
  return [`*begin ${name}`, `*date ${date}`, ...legs, ...lines, `*end ${name}`, ""].join("\n");
}

/** A repository ingested into a database of its own, with short ways to change both. */
export async function expedition(files) {
  const root = makeRepository(files);
  const { db, url } = await freshDatabase();
  const list = (params = {}) => allQms(db, { filter: parseFilter({ status: "all", ...params }), sort: [] });
  const ingest = () => ingestOnce(db, root);
  await ingest();
  return {
    root,
    db,
    url,
    list,
    ingest,
    detail: (id) => findQm(db, id),
    named: async (name) => (await list()).find((qm) => qm.name === name && qm.status !== "removed"),
    post: (id, body) => recordEvent(db, id, parseEventRequest({ by: "Wren", ...body })),
    async save(file, text) {
      mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      writeFileSync(path.join(root, file), text);
      return ingest();
    },
  };
}
