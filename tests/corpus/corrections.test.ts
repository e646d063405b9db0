import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { correct } from "../formats/correcting";
import { corpusPath } from "../support/corpus";
import { tempFolder } from "../support/repository";
import { hasCavern, hasTherion } from "../support/tools";
import { therionList } from "../tracking/write-back/therion-list";

const WORDS = 'still goes; needs a "drill" # \\';

function copyOf(name: string) {
  const root = tempFolder();
  cpSync(corpusPath(name), root, { recursive: true });
  execFileSync("chmod", ["-R", "u+w", root]);
  return root;
}

test.skipIf(!hasCavern)(
  "corrections to real QM lines read back, and move no station",
  async () => {
    const root = copyOf("loser");
    const positions = () => {
      const output = join(tempFolder(), "out.3d");
      const options = { cwd: root, maxBuffer: 2 ** 28 };
      execFileSync("cavern", ["--quiet", "--no-auxiliary-files", `--output=${output}`, "1623.svx"], options);
      return execFileSync("dump3d", [output], options)
        .toString("latin1")
        .match(/^NODE.*/gm)
        .join();
    };
    const before = positions();
    let last;
    const { written, skipped } = await correct(root, (lead, index) => {
      const isNeighbour = last?.survey === lead.survey && last.stationKnown && lead.outcome !== "pushed";
      const moved = isNeighbour && { nearestStation: last.nearestStation };
      last = lead;
      return lead.format === "survex" && index % 3 === 0
        ? { grade: "C", description: `${WORDS}${index}`, ...moved }
        : undefined;
    });
    expect(skipped).toEqual([]);
    expect(written).toBeGreaterThan(30);
    expect(positions() === before).toBe(true);
  },
  180_000,
);

test.skipIf(!hasTherion)(
  "corrections to real continuations read back, and Therion lists them",
  async () => {
    const top = join(copyOf("migovec"), "system_migovec.th");
    const { qms } = await readRepository(top);
    // Describing one of several like points at a station can make the others read as views of one lead.
    const hasLike = (lead) =>
      qms.filter(
        (each) => each.nearestStation === lead.nearestStation && each.description === lead.description,
      ).length > 1;
    const { written, skipped } = await correct(top, (lead, index) =>
      hasLike(lead) ? undefined : { grade: "C", description: `${WORDS}${index}` },
    );
    expect(skipped).toEqual([]);
    expect(written).toBeGreaterThan(30);
    const texts = therionList(top).map((row) => row.split("|")[0]);
    expect(new Set(texts.filter((text) => text.startsWith("still goes"))).size).toBe(written);
  },
  180_000,
);
