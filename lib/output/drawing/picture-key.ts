import type { AreaKind, LineKind, Picture } from "../../model/geometry/picture";

/** The marks that a caver would not know from a drawn survey. The words name no colour, as sheets are printed in grey. */
const MEANINGS: [LineKind | AreaKind, string][] = [
  ["leg", "Dark lines are survey legs, and faint ones are other passage or levels."],
  ["width", "Shading is the measured width."],
  ["pit", "A toothed line is the edge of a pitch."],
];

/** How to read these pictures, in a few sentences. */
export function pictureKey(pictures: readonly Picture[]): string {
  const kinds = new Set(pictures.flatMap(({ areas, lines }) => [...areas, ...lines].map(({ kind }) => kind)));
  const meanings = MEANINGS.filter(([kind]) => kinds.has(kind)).map(([, meaning]) => meaning);
  const marked = kinds.has("leg") ? "the lead, or on a centreline its station" : "the lead";
  return [`The round mark is at ${marked}.`, ...meanings].join(" ");
}
