import type { Format } from "../interface/format";
import type { Writer } from "../interface/writing";
import { isTemporary, isTherionFile } from "./file-names";
import { NEW_CONTINUATIONS } from "./new-leads";
import { THERION_TOOL } from "./tool";

const loadWriter = async (): Promise<Writer> => (await import("./write")).writeTherion;

export const THERION: Format = {
  name: "therion",
  files: ".th files",
  owns: isTherionFile,
  isTemporary,
  liesOutsideLayout: true,
  tool: THERION_TOOL,
  leadKinds: {
    "therion-station": { recognisedBy: "station", loadWriter },
    "therion-point": { recognisedBy: "drawing", loadWriter },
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
