/** Large files of hostile shapes. They are read in a second or two, unless the work grows with their square. */
const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const svx = (body) => ({ "a.svx": `*begin a\n*date 2031.07.20\n1 2 5 0 0\n${body}\n*end a\n` });
const th = (body) => ({ "a.th": `survey a\ncentreline\n1 2 5 0 0\n${body}\nendcentreline\nendsurvey\n` });
const html = (body) => ({ "a/qmtodo.htm": body });
const csv = (body) => ({
  "a/qm.csv": `Number,Grade,Area,Description,Page reference,Nearest station,Completion description,Comment\n${body}\n`,
});
const RUNS = [" ", "\t", "[", "(", '"', ".", "<", "-", "1", "a", "&", ";", "QM", "a.", ", ", "\\"];
const runs = (length, ...lines) =>
  RUNS.flatMap((run) => lines.map((line) => line(`${run.repeat(length / run.length)}!`))).join("\n");

export const SHAPES = {
  "svx runs": () =>
    svx(
      runs(
        19_000,
        (run) => `;QM1 A a.1 - x${run}`,
        (run) => `;QM1${run}`,
        (run) => `; a lead${run}`,
        (run) => `;QM2 A a.1 - TICK ${run}`,
        (run) => `*team a${run}`,
        (run) => `*date 1${run}`,
        (run) => `*title a${run}`,
        (run) => `; Cave: a${run}`,
        (run) => `1 a${run} 5 0 0`,
      ),
    ),
  "svx QMs of one name and station": () => svx(times(20_000, () => ";QM1 A a.1 - lead")),
  "svx QMs at unknown stations": () =>
    svx(times(20_000, (i) => `s${i} s${i + 1} 5 0 0\n;QM${i} A b${i}.x${i} - lead`)),
  "svx ticks": () => svx(times(20_000, (i) => `;QM${i % 2} A a.1 - lead\n;QM${i % 2} TICK done`)),
  "svx prose": () => svx(times(20_000, (i) => `; a good lead at station 1, QM${i} B, still going`)),
  "svx remarks in one paragraph": () =>
    svx(times(5000, (i) => `; a rift that draughts and is not followed by stn ${i} of the, and`)),
  "svx long remarks": () =>
    svx(
      times(
        20,
        (i) => `${i} x 5 0 0 ; ${["no lead ", ". ", "# ", "rift ", "1 "][i % 5]!.repeat(1200)} unpushed`,
      ),
    ),
  "svx equates of one station": () =>
    svx(
      times(
        20_000,
        (i) =>
          `*equate 1 s${i}.1\n*begin s${i}\n*date 2032.07.20\n1 2 5 0 0\n${i % 2 ? "" : ";QM1 A 1 - lead"}\n*end s${i}`,
      ),
    ),
  "svx team": () => svx(times(200_000, (i) => `*team "Caver ${i}"`)),
  "svx includes": () => svx(times(20_000, (i) => `*include gone${i}`)),
  "therion runs": () =>
    th(
      runs(
        19_000,
        (run) => `station 1 "x${run}" continuation`,
        (run) => `station 1 x continuation explored 1${run}`,
        (run) => `# station 1${run}`,
        (run) => `date 1${run}`,
        (run) => `team a${run}`,
      ),
    ),
  "therion leads on one station": () => th(times(20_000, (i) => `station 1 "lead ${i}" continuation`)),
  "therion equates of one station": () =>
    th(times(20_000, (i) => `s${i} t${i} 5 0 0\nequate 1 s${i}\nstation s${i} "lead" continuation`)),
  "therion continued lines": () => th(times(500_000, () => "a \\")),
  "therion zigzag wall with many areas and leads": () => ({
    "a.th": "survey a\ninput a.th2\nendsurvey\n",
    "a.th2": `scrap s\nline wall -id w\n${times(20_000, (i) => `${i} ${(i % 2) * i}`)}\nendline\n${times(2000, (i) => `area water\nw\nendarea\npoint ${i} 1 continuation`)}\nendscrap\n`,
  }),
  "therion scraps at one station": () => ({
    "a.th": "survey a\ninput a.th2\ncentreline\n1 2 5 0 0\nendcentreline\nendsurvey\n",
    "a.th2": times(
      3000,
      (i) => `scrap s${i}\npoint 0 0 station -name 1\npoint ${i} 1 continuation\nendscrap`,
    ),
  }),
  "therion points": () => ({
    "a.th": "survey a\ninput a.th2\ncentreline\n1 2 5 0 0\nendcentreline\nendsurvey\n",
    "a.th2": `scrap s\npoint 0 0 station -name 1\n${times(20_000, (i) => `point ${i % 9} 1 continuation`)}\nendscrap\n`,
  }),
  "csv runs": () =>
    csv(
      runs(
        300_000,
        (run) => `C2031-1-01,A,,x${run},,,,`,
        (run) => `C${run},A${run},,x,,s${run},d${run},`,
      ),
    ),
  "csv QMs of one number": () => csv(times(20_000, () => "C2031-1-01,A,,lead,,a.1,,")),
  "csv columns": () => ({
    "a/qm.csv": `Number,Grade,Description,${times(200_000, (i) => `c${i}`).replaceAll("\n", ",")}\n1,A,x\n`,
  }),
  "html runs": () =>
    html(`<dl>${runs(300_000, (run) => `<dt><a name="C2031-1-01">C2031-1-01</a> A</dt><dd>x${run}</dd>`)}`),
  "html nested blocks": () => html("<div>".repeat(300_000)),
  "html nested lists": () => html('<dl><dt><a name="C2031-1-01">C2031-1-01</a> A<dd>x'.repeat(50_000)),
  "html nested formatting": () => html(times(20_000, (i) => `<b id=${i}>x`)),
  "html attributes": () => html(`<p ${times(300_000, (i) => `a${i}`)}>`),
  "html QMs": () =>
    html(`<dl>${times(20_000, (i) => `<dt><a name="C2031-1-${i}">C2031-1-${i}</a> A<dd>lead`)}`),
};
