/** An invented open QM, with any fields replaced. */
export function lead({ typed = {}, ...fields } = {}) {
  return {
    cave: "4810-1",
    survey: "4810.1.rift",
    name: "QM1",
    grade: "A",
    status: "open",
    outcome: null,
    date: "2024-07-20",
    nearestStation: "4810.1.rift.3",
    stationKnown: true,
    resolutionStation: null,
    description: "Pitch, 20 m",
    area: "",
    completion: "",
    attributes: {},
    typed: { survey: "rift", date: "2024.07.20", nearestStation: "rift.3", resolutionStation: "", ...typed },
    file: "rift.svx",
    line: 9,
    problems: [],
    ...fields,
  };
}
