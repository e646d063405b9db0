import type { Words } from "../../base/words/words";
import type { Nearby } from "./geometry";

const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"] as const;

export function metres(length: number, words: Words): string {
  // Adding 0 turns -0 into 0.
  return words.t("place.metres", { length: Math.round(length) + 0 });
}

export function depthText(depth: number, words: Words): string {
  const length = metres(Math.abs(depth), words);
  return words.t(depth <= -0.5 ? "place.aboveEntrance" : "place.belowEntrance", { length });
}

/** The nearest of the eight points to a bearing in degrees. */
export function compassPoint(bearing: number, words: Words): string {
  return words.t(`place.compass.${COMPASS[Math.round(bearing / 45) % 8] ?? "N"}`);
}

/** Such as `12 m NE, 3 m up`. Passage straight above or below has no compass direction. */
export function gapText({ gap, bearing, rise }: Nearby, words: Words): string {
  const length = metres(gap, words);
  const isPlumb = gap >= 1 && gap ** 2 - rise ** 2 < 0.25;
  if (isPlumb) return words.t(rise > 0 ? "place.straightUp" : "place.straightDown", { length });
  const point = compassPoint(bearing, words);
  if (Math.abs(rise) < 0.5) return words.t("place.level", { length, point });
  const height = metres(Math.abs(rise), words);
  return words.t(rise > 0 ? "place.up" : "place.down", { length, point, height });
}
