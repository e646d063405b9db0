import { createHash } from "node:crypto";
import type { Recognisable } from "../../model/likeness/traits";

const ID_LENGTH = 12;

/**
 * An id that is not yet taken, and takes it. It is derived from the lead as first seen, so base camp
 * and the club's server give the same QM the same address.
 */
export function newId(
  { survey, name, nearestStation, description }: Recognisable,
  taken: Set<string>,
): string {
  let id = JSON.stringify([survey, name, nearestStation, description]);
  for (let attempt = taken.size; ; attempt++) {
    id = createHash("sha1").update(id).digest("hex").slice(0, ID_LENGTH);
    if (!taken.has(id)) break;
    id += attempt;
  }
  taken.add(id);
  return id;
}

/** For a lead added in the app. It comes from the event that added it, and so travels with a backup. */
export function idOfAdded(eventId: string): string {
  return createHash("sha1").update(eventId).digest("hex").slice(0, ID_LENGTH);
}
