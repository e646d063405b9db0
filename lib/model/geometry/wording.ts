import type { Nearby } from "./geometry";

const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

export function metres(length: number): string {
  // Adding 0 turns -0 into 0.
  return `${(Math.round(length) + 0).toLocaleString("en")}\u00a0m`;
}

export function depthText(depth: number): string {
  return `${metres(Math.abs(depth))} ${depth <= -0.5 ? "above" : "below"} the entrance`;
}

/** Such as `12 m NE, 3 m up`. Passage straight above or below has no compass direction. */
export function gapText({ gap, bearing, rise }: Nearby): string {
  const height = Math.abs(rise) < 0.5 ? "level" : `${metres(Math.abs(rise))} ${rise > 0 ? "up" : "down"}`;
  if (gap >= 1 && gap ** 2 - rise ** 2 < 0.25) return `${metres(gap)} straight ${rise > 0 ? "up" : "down"}`;
  return `${metres(gap)} ${COMPASS[Math.round(bearing / 45) % 8]}, ${height}`;
}
