import { fold } from "../../base/text/fold";
import { ownStation, type SourceQm } from "../../model/qm/qm";
import { type Change, type Correction, Skipped } from "../interface/writing";
import { correctedRecords } from "../writing/corrected-record";
import { correctedCommand, leadWords, type Settings } from "./corrected-command";
import { asInTherion, continuationRefusal } from "./corrections";
import { comment, type Place, wholeWordsEncoder } from "./place";
import { checkStationFree } from "./station-room";
import { plainText } from "./text";
import { withCommand } from "./ticked";

/** Records gather on the lead's own line, which has a greatest length. The QM's history keeps the whole text. */
const LONGEST_TEXT = 300;

/** The records that go at the end of a lead's command. */
export function correctionComments(
  correction: Correction,
  inFile: SourceQm,
  encode: (text: string) => string,
): string {
  return correctedRecords(correction, inFile, LONGEST_TEXT)
    .map((record) => comment(record, encode))
    .join("");
}

function saidElsewhere(what: string): Skipped {
  return new Skipped(
    `its ${what} is given by another station command than the one that flags it: join the two first`,
  );
}

/** Those that give the description. A translated drawing keeps its own words, and so does a point that is revised. */
function placesOfText(places: readonly Place[], { description }: SourceQm): Place[] {
  const giving = places.filter(({ decoded }) => {
    const { keyword, texts } = leadWords(decoded);
    if (keyword === "revise" && texts.length === 0) return false;
    return fold(plainText(texts.at(-1)?.text ?? "")) === fold(description);
  });
  if (giving.length === 0) throw saidElsewhere("text");
  return places.filter((place) => giving.includes(place) || leadWords(place.decoded).keyword === "station");
}

/** Those that give a code, or else the lead's main place. */
function placesOfCode(places: readonly Place[], { grade }: SourceQm): Place[] {
  const codesAt = ({ decoded }: Place): string[] => leadWords(decoded).codes.map(({ text }) => text.trim());
  if (grade !== "" && !places.flatMap(codesAt).includes(grade)) throw saidElsewhere("code");
  const giving = places.filter((place) => codesAt(place).length > 0);
  return giving.length > 0 ? giving : places.slice(0, 1);
}

/** The new station as the flag's command must name it, with any `@survey` that the old one had. */
function movedTo(station: string, change: Change, place: Place): string {
  const { inFile } = change;
  const own = (nearestStation: string): string =>
    inFile.survey === "" ? nearestStation : ownStation({ ...inFile, nearestStation });
  const [name, survey] = (leadWords(place.decoded).station?.text ?? "").split("@");
  if (name !== own(inFile.nearestStation))
    throw new Skipped("its centreline has station-names, so its station must be changed by hand");
  // Only the command that is moved may hold the lead's words.
  placesOfText([place], inFile);
  placesOfCode([place], inFile);
  checkStationFree(own(station), change, place.file);
  return survey === undefined ? own(station) : `${own(station)}@${survey}`;
}

/** The places of a lead as they are once corrected, whether or not it is ticked. */
export function correctedPlaces(places: readonly Place[], change: Change, correction: Correction): Place[] {
  const { inFile } = change;
  const fields = asInTherion(correction.fields);
  const refusal = continuationRefusal(inFile, fields);
  if (refusal) throw new Skipped(refusal.message);
  const { grade, description, nearestStation } = fields;
  const ofText = description === undefined ? [] : placesOfText(places, inFile);
  const ofCode = grade === undefined ? [] : placesOfCode(places, inFile);
  // The reader takes two places for one lead only if their texts read the same.
  const files = places.map(({ file }) => file);

  return places.map((place, index) => {
    const encode = wholeWordsEncoder(place.file, "command", files);
    const settings: Settings = {};
    if (ofText.includes(place)) settings.text = encode(description ?? "");
    if (ofCode.includes(place)) settings.code = encode(grade ?? "");
    if (nearestStation !== undefined && nearestStation !== inFile.nearestStation)
      settings.station = movedTo(nearestStation, change, place);
    const isMain = index === 0;
    if (!isMain && Object.keys(settings).length === 0) return place;
    const records = correctionComments(correction, inFile, wholeWordsEncoder(place.file, "comment", files));
    return {
      ...place,
      lines: withCommand(place.lines, (command) => correctedCommand(command, settings) + records),
    };
  });
}
