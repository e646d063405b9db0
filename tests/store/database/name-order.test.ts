import { expect, test } from "vitest";
import { wordsIn } from "../../../lib/base/languages/catalogues";
import { parseFilter } from "../../../lib/model/filters/filter";
import { parseSort } from "../../../lib/model/filters/sort";
import { sortIn } from "../../../lib/store/queries/name-order";
import { allQms } from "../../../lib/store/queries/qms";
import { expedition, survey } from "../../support/expedition";

const DESCRIPTIONS = ["Čelo", "cona", "ñandú", "nudo", "P100", "p20"];

test("a list sorted by a name follows the reader's alphabet, page by page", async () => {
  const lines = DESCRIPTIONS.map((text, at) => `;QM${at + 1} A 1 - ${text}`);
  const { db } = await expedition({ "caves/pot/pot.svx": survey("pot", lines) });
  const listed = async (language: string, typed: string) => {
    const query = { filter: parseFilter({}), sort: await sortIn(db, parseSort(typed), wordsIn(language)) };
    const pages = await Promise.all([0, 3].map((offset) => allQms(db, { ...query, limit: 3, offset })));
    return pages
      .flat()
      .map(({ description }) => description)
      .join(" ");
  };
  expect(await listed("en", "description")).toBe("Čelo cona ñandú nudo p20 P100");
  expect(await listed("sl", "cave,survey,description")).toBe("cona Čelo ñandú nudo p20 P100");
  expect(await listed("es", "-description")).toBe("P100 p20 ñandú nudo cona Čelo");
  // These keep the order of the indexes.
  const sort = parseSort("description");
  for (const language of ["en", "fr", "de", "it"])
    expect(await sortIn(db, sort, wordsIn(language))).toEqual(sort);
});
