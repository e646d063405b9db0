import type { Format } from "../../interface/format";
import { asWritten } from "../../writing/corrected-text";
import { rowRefusal } from "./corrections";
import { isSheetKind, mayBeSheet } from "./file-names";

export const SHEETS: Format = {
  name: "sheets",
  files: "a lead sheet",
  owns: mayBeSheet,
  mayBeNamed: isSheetKind,
  leadKinds: {
    "sheet-csv": {
      recognisedBy: "row",
      loadWriter: async () => (await import("./write")).writeSheet,
      correctionRefusal: rowRefusal,
      correctionAsWritten: asWritten,
    },
    "sheet-workbook": { recognisedBy: "row", obstacle: () => "by-hand" },
  },
  async read(files, request) {
    const namesSheets = !request.alone && request.config.sheets !== undefined;
    if (request.paths.length === 0 && !namesSheets) return null;
    return (await import("./read")).readSheets(files, request);
  },
};
