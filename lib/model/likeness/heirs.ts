import { ALIKE, lastLevelKey, likeness, type Traits } from "./traits";

const MOST_OFFERED = 3;

/** Words count most, since a lead is stranded just when its survey or station has changed. */
const WEIGHTS = { words: 3, station: 2, survey: 1 };

/** Zero where nothing speaks for it. */
function likelihood(gone: Traits, other: Traits): number {
  const sameSurvey = lastLevelKey(gone.lead.survey) === lastLevelKey(other.lead.survey);
  const sameFile = gone.lead.file === other.lead.file;
  const sameStation = gone.station !== "" && gone.station === other.station && (sameSurvey || sameFile);
  const words = gone.text === "" ? 0 : likeness(gone, other);
  if (!sameSurvey && !sameStation && words < ALIKE) return 0;
  return WEIGHTS.words * words + WEIGHTS.station * Number(sameStation) + WEIGHTS.survey * Number(sameSurvey);
}

/** The few leads that one which left the files may have become, likeliest first. They are only offered to a person. */
export function likelyHeirs<Candidate extends Traits>(
  gone: Traits,
  candidates: readonly Candidate[],
): Candidate[] {
  return candidates
    .map((candidate) => ({ candidate, score: likelihood(gone, candidate) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_OFFERED)
    .map(({ candidate }) => candidate);
}
