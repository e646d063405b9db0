import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { parseFilter } from "../../lib/model/filters/filter";
import { withDatabase } from "../../lib/server/processes/with-database";
import { allQms } from "../../lib/store/queries/qms";
import { ingestOnce } from "../../lib/tracking/ingest/ingest";
import { addLead, parseLeadRequest } from "../../lib/tracking/recording/add-lead";
import { parseEventRequest } from "../../lib/tracking/recording/event-request";
import { recordEvent } from "../../lib/tracking/recording/record";
import { parsePlanRequest } from "../../lib/tracking/trips/request";
import { saveTrip } from "../../lib/tracking/trips/save";
import { newPage } from "../support/browser";
import { type CliOptions, runCli } from "../support/cli";
import { copyDemo, makeRepository, tempFolder, textsIn, writeFiles } from "../support/repository";
import { hasCavern } from "../support/tools";

const LEADS = [
  ";QM1 A pot.2 - pitch <b>with</b> a draught",
  ";QM2 B pot.3 - low crawl",
  ";QM3 C pot.3 pot.3 choked rift",
];
const IN_UTM = ["*cs UTM33N", "*cs out UTM33N"];

function pot(leads = LEADS, system = IN_UTM) {
  const data = ["*fix 1 412345 5283456 1789", "*entrance 1", "1 2 20 0 -10", "2 3 15 90 -30"];
  return {
    "pot.svx": ["*begin pot", "*date 2024.07.01", ...system, ...data, ...leads, "*end pot", ""].join("\n"),
  };
}

async function publish(
  root: string,
  flags: string[] = [],
  { out = tempFolder(), ...options }: CliOptions & { out?: string } = {},
) {
  const { status, stderr } = await runCli(["publish", root, out, ...flags], options);
  expect(status, stderr).toBe(0);
  const files = textsIn(out);
  const pageFile = Object.keys(files).find((name) => /^caves.*index\.html$/.test(name)) ?? "";
  const page = files[pageFile] ?? "";
  const anchors = Array.from(page.matchAll(/ id="(qm-[^"]*)"/g), ([, anchor]) => anchor).sort();
  return { out, stderr, files, page, anchors, url: pathToFileURL(join(out, pageFile)).href };
}

test("the same files give the same bytes anywhere, also with the site inside them", async () => {
  const elsewhere = await publish(copyDemo(), ["--positions"], {
    env: { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" },
  });
  expect(Object.keys(elsewhere.files)).toEqual(
    expect.arrayContaining(["index.html", "qm.html", "qms.csv", "caves/4810-1/index.html"]),
  );
  const root = copyDemo();
  const inside = { out: join(root, "descriptions", "leads"), env: { TZ: "America/Adak", LC_ALL: "C" } };
  const mentions = async () => (await runCli(["dead-qms", root, join(root, "descriptions")])).stdout;
  const before = await mentions();
  await publish(root, ["--positions"], inside);
  expect((await publish(root, ["--positions"], inside)).files).toEqual(elsewhere.files);
  expect(await mentions()).toBe(before);
});

test("the pages follow --language, then qmtrack.json, and the CSV follows neither", async () => {
  const root = makeRepository({ ...pot(), "qmtrack.json": '{ "language": "fr" }' });
  const [french, slovene] = [await publish(root), await publish(root, ["--language", "sl"])];
  for (const file of ["index.html", "qm.html"]) expect(french.files[file]).toContain('<html lang="fr">');
  expect(slovene.files["qms.csv"]).toBe(french.files["qms.csv"]);
  const page = await newPage();
  await page.goto(slovene.url);
  expect(await page.locator("#count").textContent()).toBe("2 nadaljevanji");

  const listed = await runCli(["list", root, "--format", "html"]);
  expect(listed.stdout).toContain('<html lang="fr">');
  const refused = await runCli(["publish", root, tempFolder(), "--language", "xx"]);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--language "xx" is not one of'),
  });
});

test.skipIf(!hasCavern)("coordinates are published only on request, and go again without it", async () => {
  const sheet =
    'Station,Description,Easting,Where,Gear\npot.2,sandy tube,412345,"47.69876, 13.83123",spade\n';
  const root = makeRepository({ ...pot(), "leads.csv": sheet });
  const open = await publish(root, ["--positions"]);
  expect(JSON.parse(open.files["qms.geojson"] ?? "").features).toHaveLength(3);
  expect(Object.keys(open.files)).toEqual(expect.arrayContaining(["qms.kml", "qms.gpx"]));
  expect(open.page).toContain("412345");

  const { files, page } = await publish(root, [], { out: open.out });
  expect(page).toContain('id="plan"');
  expect(page).toContain("spade");
  const withoutDigests = Object.values(files)
    .join()
    .replace(/pictures\/\w+/g, "");
  expect(withoutDigests).not.toMatch(/4123\d\d|52834\d\d|47\.69|13\.83|1,?78\d/);
});

test.skipIf(!hasCavern)("an unknown coordinate system costs only the files of points", async () => {
  const { files, page, stderr } = await publish(makeRepository(pot(LEADS, [])), ["--positions"]);
  expect(stderr).toContain("no GeoJSON, KML or GPX, because the survey's coordinate system is not known");
  expect(files["qms.gpx"]).toBeUndefined();
  expect(page).toContain('id="plan"');
});

test("a description that holds coordinates is pointed out", async () => {
  const { stderr } = await publish(makeRepository(pot([...LEADS, ";QM4 B pot.1 - shaft at 412400 5283500"])));
  expect(stderr.match(/\w+ seems to hold coordinates/g)).toEqual(["QM4 seems to hold coordinates"]);
});

test("without cavern the leads are published with no plan", async () => {
  const env = { PATH: tempFolder(), QMTRACK_CAVERN: undefined };
  const { page, stderr } = await publish(makeRepository(pot()), [], { env });
  expect(stderr).toContain("published without plans");
  expect(page).toContain("No plan");
  expect(page).toContain("low crawl");
});

test("--data adds people's work to the files as they are now, and changes none of it", async () => {
  const [root, data] = [makeRepository(pot()), tempFolder()];
  const plain = await publish(root);
  await withDatabase({ data }, async (db) => {
    await ingestOnce(db, root);
    const stored = () => allQms(db, { filter: parseFilter({ status: "all" }), sort: [] });
    const [pitch = "", crawl = ""] = (await stored()).map(({ id }) => id);
    await recordEvent(db, pitch, parseEventRequest({ type: "tick", outcome: "dead-end", by: "Wren" }));
    await recordEvent(
      db,
      crawl,
      parseEventRequest({ type: "edit", description: "flat-out crawl", by: "Wren" }),
    );
    const lead = { survey: "pot", nearestStation: "2", grade: "A", description: "high window", by: "Wren" };
    await addLead(db, parseLeadRequest(lead));
    await saveTrip(
      db,
      parsePlanRequest({ date: "2999-01-01", team: "Quillon", leads: [crawl], by: "Quillon" }),
    );
    writeFiles(root, pot([";QM9 A pot.1 - new since the ingest", ...LEADS]));
    const before = [await stored(), await db.event.count()];

    const { files, anchors } = await publish(root, ["--data", data]);
    for (const open of ["flat-out crawl", "high window", "new since the ingest"])
      expect(files["qms.csv"]).toContain(open);
    expect(files["qms.csv"]).not.toContain("draught");
    expect(files["qm.html"]).toContain("draught");
    expect(Object.values(files).join()).not.toContain("Quillon");
    expect(anchors).toEqual([...plain.anchors, "qm-pot.QM4", "qm-pot.QM9"]);
    expect([await stored(), await db.event.count()]).toEqual(before);
  });
});

test("a database in which nobody has done anything changes no byte", async () => {
  const [root, data] = [copyDemo(), tempFolder()];
  await withDatabase({ data }, (db) => ingestOnce(db, root));
  expect((await publish(root, ["--data", data])).files).toEqual((await publish(root)).files);
});

test("a mistyped data folder is an error, and nothing is made", async () => {
  const [out, data] = [join(tempFolder(), "site"), join(tempFolder(), "dta")];
  const { status, stderr } = await runCli(["publish", makeRepository(pot()), out, "--data", data]);
  expect([status, existsSync(out), existsSync(data)]).toEqual([2, false, false]);
  expect(stderr).toContain(`there is no database in ${data}`);
});

test.skipIf(!hasCavern)(
  "from a disk, leads are listed without script, and a link finds a completed one",
  async () => {
    const { url } = await publish(makeRepository(pot()));
    const still = await newPage({ javaScriptEnabled: false });
    await still.goto(url);
    expect(await still.locator(".description:visible").allTextContents()).toEqual([
      "pitch <b>with</b> a draught",
      "low crawl",
      "choked rift",
    ]);

    const page = await newPage();
    await page.goto(`${url}#qm-pot.QM3`);
    const picture = page.locator("#leads .chosen details > img");
    await picture.waitFor();
    await expect
      .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
      .toBeGreaterThan(0);
    expect(await page.locator("#leads .chosen .description").textContent()).toBe("choked rift");
    await page.goto(`${url}#qm-pot.QM7`);
    await page.getByText("no longer on this page").waitFor();
  },
);
