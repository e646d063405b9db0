import type { Tool } from "../interface/processing";

export const CAVERN: Tool = {
  product: "Survex",
  name: "cavern",
  setting: "QMTRACK_CAVERN",
  macApp: "Aven.app",
};
