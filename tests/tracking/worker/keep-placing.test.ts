import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ReadCache } from "../../../lib/formats/files/cache";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { keepPlacing } from "../../../lib/tracking/worker/keep-placing";
import { expedition } from "../../support/expedition";
import { hasCavern } from "../../support/tools";

const pot = (pitch: number) =>
  `*begin pot\n*date 2031.07.20\n*fix 1 0 0 0\n*entrance 1\n1 2 ${pitch} - down\n;QM1 A pot.2 - ledge\n*end pot\n`;

test.skipIf(!hasCavern)("a measurement that is corrected just after a run still moves its lead", async () => {
  const { db, root, named } = await expedition({ "pot.svx": pot(50) });
  const logged: string[] = [];
  const place = keepPlacing(db, (message) => logged.push(message));
  const depth = () => expect.poll(async () => (await named("QM1")).whereabouts?.depth, { timeout: 40_000 });
  const cache = new ReadCache();
  const last = await ingestOnce(db, root, { cache });
  place(last.reading);
  await depth().toBe(50);

  const saved = join(last.reading.root, "pot.svx");
  writeFileSync(saved, pot(125));
  const { reading } = await ingestOnce(db, root, { cache, since: { last, saved: [saved] } });
  expect(reading.surveys).toBe(last.reading.surveys);
  place(reading);
  await depth().toBe(125);
  expect(logged).toEqual([]);
});
