import { execFileSync } from "node:child_process";

/** An invented Compass file. Each trip is its date as `month day year`, and legs as `from to feet bearing inclination`. */
export function compassData(...trips: string[][]): string {
  const lines = trips.flatMap(([date, ...legs], index) => [
    "Thistle Cave",
    `SURVEY NAME: T${index}`,
    `SURVEY DATE: ${date}  COMMENT:`,
    "SURVEY TEAM:",
    "Wren",
    "DECLINATION: 0.00  FORMAT: DDDDLUDRLADN  CORRECTIONS: 0.00 0.00 0.00",
    "",
    "FROM TO LENGTH BEARING INC LEFT UP DOWN RIGHT FLAGS COMMENTS",
    "",
    ...legs.map((leg) => `${leg} 1 1 1 1`),
    "\f",
  ]);
  return `${lines.join("\r\n")}\r\n`;
}

export const FIRST_TRIP = ["7 1 2019", "A1 A2 100 0 0", "A2 A3 100 90 0", "A3 A3.5 50 0 0"];
export const SECOND_TRIP = ["8 2 2021", "A2 B1 20 270 0", "B1 B2 20 280 0"];
export const SHEET = "Station,Description,Grade,Done\nA2,Side passage,A,No\na3.5,Windy crawl,B,No\n";

/** Leaves the `.3d` of a file in `folder`. */
export function cavern(folder: string, file: string): void {
  execFileSync("cavern", ["--no-auxiliary-files", file], { cwd: folder });
}
