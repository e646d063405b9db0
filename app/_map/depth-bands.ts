import type { Position } from "@/lib/model/geometry/geometry";

/** As many as the style sheet has `--depth-` colours. */
const BAND_COUNT = 10;

export interface DepthBands {
  top: number;
  bottom: number;
  /** The lines of each band, highest first. A leg belongs where its middle is. */
  bands: Position[][][];
}

export function depthBands(lines: readonly Position[][]): DepthBands {
  let [top, bottom] = [-Infinity, Infinity];
  for (const { z } of lines.flat()) [top, bottom] = [Math.max(top, z), Math.min(bottom, z)];
  const bands = Array.from({ length: BAND_COUNT }, (): Position[][] => []);
  const thickness = (top - bottom) / BAND_COUNT || 1;
  for (const line of lines) {
    let run: Position[] = [];
    let runBand = -1;
    line.forEach((to, index) => {
      const from = line[index - 1];
      if (!from) return;
      const band = Math.min(BAND_COUNT - 1, Math.floor((top - (from.z + to.z) / 2) / thickness));
      if (band !== runBand) bands[band]?.push((run = [from]));
      runBand = band;
      run.push(to);
    });
  }
  return top < bottom ? { top: 0, bottom: 0, bands } : { top, bottom, bands };
}
