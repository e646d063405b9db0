import { survey } from "../support/expedition";

const therion = (...stations) =>
  [
    "survey rift",
    "centreline",
    "1 2 5 0 0",
    "2 3 5 0 0",
    "3 4 5 0 0",
    ...stations,
    "endcentreline",
    "endsurvey",
    "",
  ].join("\n");
const list = (completion) =>
  `Number,Grade,Description,Completion description,Comment\nC2030-1-01,A,pitch in the floor,${completion},\nC2030-1-02,C,low crawl,,\n`;

export const PITCH = "pitch in the floor";

/** One file in each format that has a writer, with the pitch open, or ticked by hand as a dead end. */
export const FORMATS = [
  {
    name: "Survex",
    file: "rift.svx",
    open: survey("rift", [`;QM1 A rift.2 - ${PITCH}`, ";QM2 C rift.4 - low crawl"]),
    dead: survey("rift", [`;QM1 A rift.2 rift.2 ${PITCH}`, ";QM2 C rift.4 - low crawl"]),
  },
  {
    name: "Therion",
    file: "rift.th",
    open: therion(`station 2 "${PITCH}" continuation`, 'station 4 "low crawl" continuation'),
    dead: therion(
      `station 2 "${PITCH}" continuation not continuation # Ticked 2030-07-01 by Ash: dead end`,
      'station 4 "low crawl" continuation',
    ),
  },
  { name: "qm.csv", file: "1/qm.csv", open: list(""), dead: list("blind") },
];
