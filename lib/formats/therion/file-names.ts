/** Therion reads `thconfig` unless told otherwise; the rest are what people call further ones. */
const THCONFIG = /(?:^|[\\/])thconfig(?:[-_.][^\\/]{0,99})?$|\.(?:thconfig|thcfg|thc)$/i;
const DATA = /\.th[2m]?$/i;

export function isThconfig(file: string): boolean {
  return THCONFIG.test(file) && !DATA.test(file) && !/(?:\.(?:svx|bak|orig|log|txt|md)|~)$/i.test(file);
}

export function isDrawing(file: string): boolean {
  return /\.th2$/i.test(file);
}

export function isTherionFile(file: string): boolean {
  return DATA.test(file) || isThconfig(file);
}

/** Therion leaves its working files in `thTMPDIR`. */
export function isTemporary(file: string): boolean {
  return /(?:^|\/)thTMPDIR\//i.test(file);
}

/** What Therion tries, in this order, when an `input` or `source` names no file as it stands. */
export const INPUT_EXTENSIONS = [".th", ".th2"];
