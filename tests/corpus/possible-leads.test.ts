import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { joinNames } from "../../lib/model/survey/names";
import { corpusPath } from "../support/corpus";

test.each([
  ["loser", 120, 260],
  ["migovec", 40, 100],
])("%s has from %i to %i possible leads, many at stations that exist", async (name, fewest, most) => {
  const reading = await readRepository(corpusPath(name));
  const leads = await reading.unlisted();
  expect(leads.length).toBeGreaterThanOrEqual(fewest);
  expect(leads.length).toBeLessThanOrEqual(most);

  const stations = new Set(
    reading.surveys.flatMap((survey) => survey.stations.map((own) => joinNames(survey.name, own))),
  );
  const placed = leads.flatMap(({ station }) => station ?? []);
  expect(placed.length).toBeGreaterThan(leads.length / 3);
  expect(placed.filter((station) => !stations.has(station))).toEqual([]);
});
