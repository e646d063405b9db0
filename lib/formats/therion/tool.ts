import type { Tool } from "../interface/processing";

export const THERION_TOOL: Tool = { product: "Therion", name: "therion", setting: "QMTRACK_THERION" };
