function survey(name: string, date: string | null, lines: string[]) {
  return [`*begin ${name}`, ...(date ? [`*date ${date}`] : []), ...lines, `*end ${name}`];
}

/**
 * `way` leads in to `east` (30 m), behind which lie `far` (40 m), `old` (older than it) and the undated `tip` (7 m).
 * `left` (20 m) and `right` both reach `hall`, so it is beyond neither.
 */
export const HILL = {
  "hill.svx": [
    "*begin hill",
    "*fix way.1 0 0 0",
    "*entrance way.1",
    "*equate way.2 east.1",
    "*equate east.3 far.1",
    "*equate east.2 old.1",
    "*equate far.3 tip.1",
    "*equate way.3 left.1 right.1",
    "*equate left.2 right.3 hall.1",
    ...survey("way", "2030.07.01", [
      "1 2 10 000 0",
      "2 3 10 000 0",
      ";QM1 A way.2 east.1 big passage",
      ";QM2 A+ way.2 east.2 window into the same",
      ";QM3 B way.3 left.1 crawl",
      ";QM4 B way.3 way.3 alcove",
      ";QM5 C way.1 - slot",
      ";QM6 C way.1 way.2 oxbow",
      ";QM7 B way.1 - climb",
      ";QM7 TICK 2033-08-01 looked at",
      ";QM8 C way.3 - tube",
    ]),
    ...survey("east", "2031.07.01", [
      "1 2 10 090 0",
      "2 3 20 090 0",
      "3 .. 4 000 0",
      "*flags duplicate",
      "3 4 5 180 0",
      "*flags not duplicate surface",
      "4 5 50 - up",
      "*flags not surface",
      ";QM11 A east.3 far.1 pitch",
      ";QM12 C east.2 old.1 hole into known passage",
    ]),
    ...survey("far", "2032.07.01", ["1 2 25 - down", "2 3 15 090 0"]),
    ...survey("old", "2020.07.01", ["1 2 100 180 0"]),
    ...survey("tip", null, ["1 2 7 090 0", ";QM21 D tip.2 - dig"]),
    ...survey("left", "2031.07.02", ["1 2 20 270 0"]),
    ...survey("right", "2031.07.03", ["1 2 15 000 0", "2 4 20 270 0", "4 3 15 180 0"]),
    ...survey("hall", "2031.07.04", ["1 2 60 270 0"]),
    "*end hill",
    "",
  ].join("\n"),
};
