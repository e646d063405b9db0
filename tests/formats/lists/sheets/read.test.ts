import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { qmsCsv } from "../../../../lib/output/exports/csv";
import { listCsv, listRowOf } from "../../../../lib/output/exports/list-csv";
import { qmRow } from "../../../../lib/output/exports/rows";
import { survey } from "../../../support/expedition";
import { POT, read, workbook } from "./support";

const ROWS = [
  ["Station", "Description", "Grade", "Width (m)", "Height (m)", "Date", "Done", "Depth"],
  ["rift.4", "Windy crawl, très étroit", "A", "1.5", "2", "2031-07-25", "No", "9.25"],
  ["a2", "Pit", "b", "3", "0.5", "2031-08-02", "Yes", "27"],
];
const LEADS = [
  {
    name: "4",
    cave: "pot",
    survey: "pot.rift",
    nearestStation: "pot.rift.4",
    description: "Windy crawl, très étroit",
    grade: "A",
    date: "2031-07-25",
    status: "open",
    attributes: { Size: "1.5 × 2 m", Depth: "9.25" },
  },
  { name: "a2", nearestStation: "pot.rift.a2", grade: "B", date: "2031-08-02", status: "completed" },
];

function csv(rows, delimiter = ",", ending = "\n") {
  const cell = (text) => (text.includes(delimiter) ? `"${text}"` : text);
  return rows.map((row) => row.map(cell).join(delimiter) + ending).join("");
}

const eachCell = (change) => ROWS.map((row) => row.map(change));
const dated = (spelling) => csv(eachCell((cell) => cell.replace(/(\d{4})-(\d\d)-(\d\d)/, spelling)));
const codes = ({ problems }) => problems.map(({ code }) => code);

describe("a sheet gives the same leads", () => {
  test.each([
    ["with commas", csv(ROWS)],
    [
      "with semicolons and decimal commas",
      csv(
        eachCell((cell) => cell.replace(/^(\d)\./, "$1,")),
        ";",
      ),
    ],
    ["with tabs in UTF-16", iconv.encode(csv(ROWS, "\t", "\r\n"), "utf16le", { addBOM: true })],
    ["with a BOM and a sep= line", `\ufeffsep=^\r\n${csv(ROWS, "^", "\r\n")}`],
    ["in Windows-1252 with CR", iconv.encode(csv(ROWS, ",", "\r"), "windows-1252")],
    ["with every cell quoted", ROWS.map((row) => `"${row.join('","')}"\n`).join("")],
    ["under a title", `Leads of Pot\nDate,2031-09-01\n\n${csv(ROWS)}`],
    [
      "with empty rows and columns",
      csv([
        [""],
        ...ROWS.flatMap((row) => [
          ["", ...row, ""],
          ["", "", ""],
        ]),
      ]),
    ],
    ["with its header again and a heading", `${csv(ROWS)}Lower series,,\n${csv([ROWS[0]])},,,,,,FALSE,\n`],
    ["with a row of units", csv([ROWS[0], ["", "", "", "m", "m", "", "", "(m)"], ...ROWS.slice(1)])],
    ["with the day first", dated("$3/$2/$1")],
    ["with the month first and a time", dated("$2/$3/$1 12:00 AM")],
    ["with dotted dates", dated("$3.$2.$1")],
    [
      "with named months",
      csv(ROWS).replace("2031-07-25", "25 juillet 2031").replace("2031-08-02", "2-Aug-31"),
    ],
  ])("%s", async (_, text) => {
    expect(await read({ ...POT, "leads.csv": text })).toMatchObject({ qms: LEADS, problems: [] });
  });

  test("as a workbook with typed cells, other worksheets and a lock file", async () => {
    const leads = [
      ["Leads"],
      ROWS[0],
      ["rift.4", ROWS[1][1], "A", 1.5, 2, new Date("2031-07-25"), false, 9.25],
      ["a2", "Pit", "b", 3, 0.5, new Date("2031-08-02"), true, 27],
    ];
    const stations = [ROWS[0].slice(0, 2), ["rift.1", "Bolt at the entrance"]];
    const book = await workbook({ Notes: [["Keep this tidy"]], Stations: stations, Leads: leads });
    const reading = await read({ ...POT, "leads.xlsx": book, "~$leads.xlsx": "\x04Wren" });
    expect(reading).toMatchObject({ qms: LEADS, problems: [] });
    expect(reading.qms.map(({ line }) => line)).toEqual([3, 4]);
  });
});

test.each([
  ["Point topo;Description;Intérêt;Fait", "oui", "non"],
  ["Messpunkt;Beschreibung;Bewertung;Erledigt?", "WAHR", "FALSCH"],
  ["Estación;Descripción;Grado;Hecho", "Sí", "No"],
  ["Caposaldo;Descrizione;Grado;Stato", "fatto", "da fare"],
  ["Točka;Opis;Ocena;Opravljeno", "da", "ne"],
  ["Stn;Notes;Priority;Done (y/n)", "✔️", ""],
  ["Station;Lead;Grade;Status", "Dead end", "TODO"],
  ["Station;Details;Grade;Completed", "done 3/8/2031", "0"],
  ["Station;Details;Grade;Date done", "2031-08-03", "-"],
  ["Station;Details;Grade;Still open?", "No", "Yes"],
])("%s with %j for done and %j for open", async (header, done, open) => {
  const text = `${header}\nrift.4;Pit;A;${done}\n4@1.pot;Crawl;B;${open}\n`;
  expect(await read({ ...POT, "leads.csv": text })).toMatchObject({
    qms: [
      { nearestStation: "pot.rift.4", description: "Pit", grade: "A", status: "completed" },
      { nearestStation: "pot.1.4", description: "Crawl", grade: "B", status: "open" },
    ],
    problems: [],
  });
});

test.each(["partly", "done?", "pushed 10 m, still going", "2"])("%j leaves a lead open", async (word) => {
  const { qms } = await read({ "leads.csv": `Station;Description;Done\n4;Pit;${word}\n` });
  expect(qms).toMatchObject([
    { status: "open", attributes: { Done: word }, problems: [{ code: "unclear-resolution", line: 2 }] },
  ]);
});

test("a row whose cells have shifted is open", async () => {
  const { qms } = await read({ "leads.csv": "Station,Description,Done\n4,Pit,x,No\n" });
  expect(qms).toMatchObject([{ status: "open", problems: [{ code: "garbled-qm" }] }]);
});

test("a cell may start with a quoted word", async () => {
  const { qms } = await read({ "leads.tsv": 'Station\tDescription\tDone\n4\t"Big" pitch\tYes\n' });
  expect(qms).toMatchObject([{ description: '"Big" pitch', status: "completed", problems: [] }]);
});

test("a date that could be read two ways gives its year, until a setting says which", async () => {
  const files = { "leads.csv": "Station,Description,Date\n4,Pit,01/02/2031\n5,Crawl,03/04/2031\n" };
  const unsure = await read(files);
  expect(unsure.qms.map(({ date }) => date)).toEqual(["2031", "2031"]);
  expect(unsure.problems).toMatchObject([
    { code: "bad-date", message: expect.stringContaining("day-first") },
  ]);
  const told = await read({
    ...files,
    "qmtrack.json": '{"sheets": {"leads.csv": {"dates": "month-first"}}}',
  });
  expect(told).toMatchObject({ qms: [{ date: "2031-01-02" }, { date: "2031-03-04" }], problems: [] });
});

describe("stations", () => {
  test("one that is unknown or ambiguous is listed in the sheet's cave, with a problem", async () => {
    const { qms } = await read({ ...POT, "leads.csv": "Station,Description\nrift.44,Pit\n4,Crawl\n" });
    expect(qms).toMatchObject([
      { cave: "pot", stationKnown: false, problems: [{ code: "unknown-nearest-station" }] },
      { cave: "pot", stationKnown: false, problems: [{ code: "ambiguous-station" }] },
    ]);
  });

  test("a cave or survey column, or the file's name, says which is meant", async () => {
    const other = `*begin sink\n*entrance main.1\n${survey("main", ["9 a2 4.0 010 0"])}*end sink\n`;
    const { qms } = await read({
      ...POT,
      "sink/sink.svx": other,
      "leads.csv": "Cave,Survey,Station,Description\nPot,,a2,Pit\nPot,rift,4,Crawl\nNew Hole,,a2,Dig\n",
      "Sink leads.csv": "Station,Description\na2,Aven\n",
    });
    expect(qms.map(({ cave, nearestStation }) => `${cave} ${nearestStation}`)).toEqual([
      "sink sink.main.a2",
      "pot pot.rift.a2",
      "pot pot.rift.4",
      "New-Hole a2",
    ]);
  });

  test("a workbook's number gets back the zero that it lost, unless both stations exist", async () => {
    const rows = [
      ["Station", "Description"],
      [1.3, "Pit"],
      [1.1, "Crawl"],
      ["1.10", "Aven"],
      [1.4, "Dig"],
    ];
    const { qms } = await read({ ...POT, "leads.xlsx": await workbook({ Leads: rows }) });
    expect(qms).toMatchObject([
      { nearestStation: "pot.1.30" },
      { stationKnown: false, problems: [{ message: expect.stringContaining("pot.1.1 or pot.1.10") }] },
      { nearestStation: "pot.1.10" },
      { nearestStation: "pot.1.4" },
    ]);
  });

  test("a survey that leaves from a lead's station is suggested", async () => {
    const svx = `*begin pot\n*equate rift.4 new.1\n${survey("rift", [])}${survey("new", [], "2032.07.01")}*end pot\n`;
    const { qms } = await read({ "pot.svx": svx, "leads.csv": "Station,Description\nrift.4,Pit\n" });
    expect(qms[0].suggestion).toMatchObject({ survey: "pot.new" });
  });

  test("with no survey, the cave is called after the sheet", async () => {
    const reading = await read({ "Alder Pot leads.tsv": "QM\tStation\tNotes\tGrade\n7\trift.4\tPit\t3\n" });
    expect(reading).toMatchObject({
      qms: [{ cave: "Alder-Pot", name: "7", description: "Pit", grade: "3", ownGrade: true }],
      problems: [],
    });
  });
});

describe("what is no source", () => {
  test("files that only happen to have such a name", async () => {
    const reading = await read({
      ...POT,
      "leaders.csv": 'Name,Date,Notes,Done\nWren,2031,"led the trip,Yes\n',
      "Leadmine-legs.csv": "From,To,Tape,Compass,Clino\n1,2,5,90,0\n",
      "lead-mine-stations.csv": "Station,Description\nrift.1,Bolt\n",
      "team-leaders.csv": "Name,Location,Notes,Status\nWren,camp,cook,active\n",
      "leader.xlsx": "not a workbook",
      "sqm.csv": Buffer.alloc(100),
    });
    expect(reading.qms).toEqual([]);
    expect(reading.problems).toMatchObject([
      { code: "unread-sheet", severity: "note", file: "lead-mine-stations.csv" },
      { code: "unread-sheet", file: "team-leaders.csv" },
    ]);
    expect(reading.files).toEqual(["pot/pot.svx"]);
  });

  test("our own exports, under any name", async () => {
    const files = {
      "pot.svx": survey("pot", [";QM1 A pot.2 - aven"]),
      "1/qm.csv": "Number,Grade,Description,Nearest station\nC2030-1-01,A,pitch,top\n",
      "our long list of leads.csv": "Station,Description\nx.4,Pit\n",
    };
    const { qms } = await read(files);
    const reading = await read({
      ...files,
      "qms.csv": csv(ROWS),
      "qms (1).csv": qmsCsv(qms.map(qmRow)),
      "old leads.csv": qmsCsv(qms.map(qmRow)).replaceAll(",", ";"),
      "therion-leads.csv": "Comment,Explored,Survey,Station\ndig,,pot,3\n",
      ...Object.fromEntries(qms.map((qm, index) => [`qm-${index}.csv`, listCsv([listRowOf(qm)])])),
    });
    expect(qms).toHaveLength(3);
    expect(reading.qms).toEqual(qms);
  });

  test("a copy of a sheet, and a kind of spreadsheet that is not read", async () => {
    const reading = await read({ "leads.csv": csv(ROWS), "leads - Copy.csv": csv(ROWS), "qms.ods": "" });
    expect(reading.qms).toHaveLength(2);
    expect(codes(reading)).toEqual(["unread-format", "copied-file"]);
  });

  test("a list is no copy of a few leads picked from it, nor of last year's list", async () => {
    const sheet = (...rows) => ["Station,Description", ...rows, ""].join("\n");
    const rows = ["rift.1,Pit", "rift.2,Aven", "rift.3,Slot", "rift.4,Tube", "rift.5,Choke"];
    const picked = await read({ "leads.csv": sheet(rows[0]), "all-leads.csv": sheet(...rows) });
    expect(picked.qms.filter(({ file }) => file === "all-leads.csv")).toHaveLength(5);

    const years = await read({
      "leads-2030.csv": sheet("rift.6,Inlet", ...rows.slice(0, 3)),
      "leads-2031.csv": sheet(...rows),
    });
    expect(years.qms.map(({ file }) => file)).toEqual(rows.map(() => "leads-2031.csv"));
    expect(years.problems.find(({ code }) => code === "only-in-copy")?.message).toMatch(
      /^"Inlet" is not in leads-2031.csv/,
    );
  });

  test("a row of totals is no lead, but a lead that starts with that word is", async () => {
    const { qms } = await read({ "leads.csv": "Description,Station\nTotal collapse,12\nTotal:,1\n" });
    expect(qms.map(({ description }) => description)).toEqual(["Total collapse"]);
  });
});

describe("qmtrack.json", () => {
  const SHEET = {
    ...POT,
    "club/to push (2031).csv": "Whereabouts,What we saw,Grade,Sorted\nrift.4,Pit,9,yep\n",
  };
  const withSetting = (sheets) => read({ ...SHEET, "qmtrack.json": JSON.stringify({ sheets }) });

  test("a sheet whose columns cannot be told is an error if it is named, and else a warning", async () => {
    const message = expect.stringMatching(/found grade \("Grade"\).*"Whereabouts".*"columns": \{ "station"/);
    expect(await withSetting("club/to push (2031).csv")).toMatchObject({
      problems: [{ severity: "error", line: 1, message }],
      unreadable: ["club/to push (2031).csv"],
    });
    const called = await read({ ...POT, "leads.csv": SHEET["club/to push (2031).csv"] });
    expect(called.problems).toMatchObject([{ code: "unclear-sheet", severity: "warning", message }]);
  });

  test("maps columns and words", async () => {
    const columns = { station: "whereabouts", description: "What we saw", done: "Sorted", grade: null };
    expect(await withSetting({ club: { columns, doneWords: "yep" } })).toMatchObject({
      qms: [{ nearestStation: "pot.rift.4", status: "completed", grade: "", attributes: { Grade: "9" } }],
      problems: [],
    });
  });

  test("a missing file, heading or key is named", async () => {
    expect((await withSetting(["gone.csv"])).problems[0].message).toMatch(/"gone.csv" is no/);
    const misspelt = await withSetting({ club: { columns: { station: "Whereabouts", done: "Srted" } } });
    expect(misspelt.problems[0].message).toMatch(/names "Srted", which it lacks/);
    await expect(withSetting({ club: { columns: { stn: "x" } } })).rejects.toThrow(
      /"stn" is not one of station/,
    );
  });
});

describe("workbooks", () => {
  test("leads in a worksheet called Done are done", async () => {
    const rows = (description) => [
      ["Station", "Description"],
      ["rift.4", description],
    ];
    const { qms } = await read({ "leads.xlsx": await workbook({ Open: rows("Pit"), Done: rows("Dig") }) });
    expect(qms).toMatchObject([
      { status: "open", attributes: { Worksheet: "Open" } },
      { status: "completed", attributes: { Worksheet: "Done" } },
    ]);
  });

  test.each([
    ["unpacks to too much", (xml) => xml + " ".repeat(65 * 2 ** 20), "limit-exceeded"],
    ["spans too many cells", (xml) => xml.replace('r="H3"', 'r="XFD1000000"'), "limit-exceeded"],
    ["is damaged", (xml) => xml.replace('r="A3"', 'r="A1"'), "unreadable-file"],
  ])("one that %s is refused", async (_, spoil, code) => {
    const parts = unzipSync(await workbook({ Leads: ROWS }));
    const name = "xl/worksheets/sheet1.xml";
    const book = zipSync({ ...parts, [name]: strToU8(spoil(strFromU8(parts[name]))) }, { level: 1 });
    expect(await read({ ...POT, "leads.xlsx": Buffer.from(book) })).toMatchObject({
      problems: [{ code, file: "leads.xlsx" }],
      unreadable: ["leads.xlsx"],
    });
  });
});
