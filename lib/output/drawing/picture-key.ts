import type { Code } from "../../base/words/phrase";
import type { Words } from "../../base/words/words";
import type { AreaKind, LineKind, Picture } from "../../model/geometry/picture";

/** The marks that a caver would not know from a drawn survey. The words name no colour, as sheets are printed in grey. */
const MEANINGS: [LineKind | AreaKind, Code][] = [
  ["leg", "picture.keyLegs"],
  ["width", "picture.keyWidth"],
  ["pit", "picture.keyPitch"],
];

/** How to read these pictures, in a few sentences. */
export function pictureKey(pictures: readonly Picture[], words: Words): string {
  const kinds = new Set(pictures.flatMap(({ areas, lines }) => [...areas, ...lines].map(({ kind }) => kind)));
  const meanings = MEANINGS.filter(([kind]) => kinds.has(kind)).map(([, meaning]) => meaning);
  const mark: Code = kinds.has("leg") ? "picture.keyMarkOrStation" : "picture.keyMark";
  return [mark, ...meanings].map((code) => words.t(code)).join(" ");
}
