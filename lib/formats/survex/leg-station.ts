import { parseName } from "./names";
import type { Parsing } from "./parsing";
import { commandOf, commentStart, fieldsOf, skipBlanks } from "./scanner";
import type { Settings } from "./settings";

/** So many comment lines may stand between the readings of interleaved data and the station that they lead to. */
const MOST_LINES_BETWEEN = 200;

/** The nearest line of data before or after the current one, within its traverse. */
function neighbour({ lines, line }: Parsing, step: 1 | -1, { characters }: Settings): string {
  for (let distance = 1; distance <= MOST_LINES_BETWEEN; distance++) {
    const text = lines[line - 1 + step * distance] ?? "";
    const isComment = commentStart(text, characters) === skipBlanks(text, 0, characters);
    if (!isComment) return commandOf(text, characters) ? "" : text;
  }
  return "";
}

function stationsIn(line: string, settings: Settings): string[] {
  const fields = fieldsOf(line, 0, settings.characters);
  // Passage data has no legs, and starts each line with its station.
  const places = settings.stationFields.length > 0 ? settings.stationFields : [0];
  return places.flatMap((at) => {
    const typed = fields[at] ?? "";
    const name = parseName(typed, settings);
    // A QM line has no way to start a name from the root.
    return name?.last ? typed.slice(Number(name.rooted)) : [];
  });
}

/**
 * The stations of the current line as typed, starting with the one that a remark on it is about: where a leg ends, or
 * where a splay starts. None unless it is a line of data. `isReadings` tells the two kinds of interleaved line apart.
 */
export function stationsOfLeg(
  parsing: Parsing,
  line: string,
  settings: Settings,
  isReadings: boolean,
): string[] {
  if (commandOf(line, settings.characters) || fieldsOf(line, 0, settings.characters, 1).length === 0)
    return [];
  const lines = isReadings ? [neighbour(parsing, -1, settings), neighbour(parsing, 1, settings)] : [line];
  const ends = lines.flatMap((each) => stationsIn(each, settings));
  if (settings.toFirst) ends.reverse();
  return settings.splay ? ends : ends.reverse();
}
