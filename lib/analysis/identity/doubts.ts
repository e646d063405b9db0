import { groupsBy, type Key, type Sides } from "../../model/likeness/groups";
import { isDistinctive, lastLevelKey, likeness, type Traits } from "../../model/likeness/traits";
import { isListed, listNumberOf } from "./listed";
import type { Pairing } from "./pairing";

const sameListNumber: Key = (traits) => {
  const awaitsSerial = /-x+$/.test(traits.name);
  return isListed(traits) && !awaitsSerial ? [listNumberOf(traits)] : null;
};
const sameTripStationAndName: Key = ({ lead, station, name }) => [
  lastLevelKey(lead.survey),
  lead.date,
  station,
  name,
];
const sameSurveyAndStation: Key = ({ lead, station, removed }) => {
  const hasPlace = lead.survey !== "" || station !== "";
  return hasPlace && !removed ? [lead.survey, station] : null;
};
const sameSurveyNameAndText: Key = ({ lead, name, text }) => (text ? [lead.survey, name, text] : null);
const sameDistinctiveText: Key = (traits) => (isDistinctive(traits) ? [traits.text] : null);
const sameCaveStationAndText: Key = ({ lead, station, text, removed }) =>
  text && !removed ? [lead.cave, station, text] : null;

/** Ways in which a lead that went and a lead that came are too alike to pass over. */
const RESEMBLANCES = [
  sameListNumber,
  sameTripStationAndName,
  sameSurveyAndStation,
  sameSurveyNameAndText,
  sameDistinctiveText,
  sameCaveStationAndText,
];

/** For each found lead that a person should look at, the known lead that it may be, or no longer reads like. */
export function doubtsOf(pairing: Pairing, all: Sides): Map<Traits, Traits> {
  const doubts = new Map(pairing.open);
  for (const { known, found } of RESEMBLANCES.flatMap((key) => groupsBy(pairing.left(all), key))) {
    for (const traits of found) if (known[0] && !doubts.has(traits)) doubts.set(traits, known[0]);
  }
  for (const [found, known] of pairing.pairs) {
    const sharesNoWord = known.text !== "" && likeness(known, found) === 0;
    if (sharesNoWord) doubts.set(found, known);
  }
  return doubts;
}
