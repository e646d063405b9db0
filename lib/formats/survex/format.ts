import type { Format } from "../interface/format";
import { asInQmLine, qmLineRefusal } from "./corrections";
import { CAVERN } from "./tool";

export const SURVEX: Format = {
  name: "survex",
  files: ".svx files",
  owns: (file) => /\.svx$/i.test(file),
  impliedExtension: ".svx",
  tool: CAVERN,
  leadKinds: {
    survex: {
      recognisedBy: "survey-number",
      loadWriter: async () => (await import("./write")).writeSurvex,
      // A QM line says that it was pushed by naming the station.
      obstacle: ({ outcome, resolutionStation }) =>
        outcome === "pushed" && !resolutionStation ? "needs-station" : null,
      correctionRefusal: qmLineRefusal,
      correctionAsWritten: asInQmLine,
    },
  },
  newLeads: { asWritten: (lead) => ({ ...lead, format: "survex" }) },
  positionAdvice: {
    software: "Survex",
    declareSystem: "give *cs for the fixed points and *cs out in the top-level file",
    changeSystem: "put *cs out with your UTM zone, such as *cs out UTM33N, in the top-level file",
  },
  async read(files, { paths, chosen }) {
    if (paths.length === 0 && !chosen?.length) return null;
    return (await import("./read")).readSurvex(files, paths, chosen);
  },
};
