import type { Format, LeadKind } from "../interface/format";
import { asInTherion, continuationRefusal } from "./corrections";
import { isTemporary, isTherionFile } from "./file-names";
import { NEW_CONTINUATIONS } from "./new-leads";
import { THERION_TOOL } from "./tool";

const WRITING: Omit<LeadKind, "recognisedBy"> = {
  loadWriter: async () => (await import("./write")).writeTherion,
  correctionRefusal: continuationRefusal,
  correctionAsWritten: asInTherion,
};

export const THERION: Format = {
  name: "therion",
  files: ".th files",
  owns: isTherionFile,
  isTemporary,
  liesOutsideLayout: true,
  tool: THERION_TOOL,
  leadKinds: {
    "therion-station": { recognisedBy: "station", ...WRITING },
    "therion-point": { recognisedBy: "drawing", ...WRITING },
  },
  newLeads: NEW_CONTINUATIONS,
  positionAdvice: {
    software: "Therion",
    declareSystem: 'put a line such as "cs UTM33N" above each "fix" in its centreline',
    changeSystem: 'put "cs" with your UTM zone, such as "cs UTM33N", in the thconfig',
  },
  async read(files, { paths, alone, chosen }) {
    const wanted = chosen ?? paths;
    if (wanted.length === 0) return null;
    return (await import("./read")).readTherion(files, wanted, alone || chosen !== undefined);
  },
};
