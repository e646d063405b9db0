import type { Way } from "../../model/geometry/geometry";

type Step = Way["surveys"][number];

export interface Directions {
  number: number;
  entrance: string;
  /** The earlier lead whose way this one follows at first, and the last step that they have in common. */
  shared: { number: number; last: Step } | null;
  /** The surveys from there on. */
  steps: Step[];
}

function stepsInCommon(a: Way, b: Way): number {
  const parting = a.surveys.findIndex(({ name, from, to }, index) => {
    const other = b.surveys[index];
    return other?.name !== name || other.from !== from || other.to !== to;
  });
  return parting < 0 ? a.surveys.length : parting;
}

/** The surveys on the way to each lead, leaving out what the way to an earlier one has given. */
export function directionsTo(leads: readonly { number: number; way: Way | null }[]): Directions[] {
  const routed = leads.flatMap(({ number, way }) => (way ? [{ number, way }] : []));
  return routed.map(({ number, way }, index) => {
    let best = { number, count: 0 };
    for (const earlier of routed.slice(0, index)) {
      const count = stepsInCommon(way, earlier.way);
      if (count > best.count) best = { number: earlier.number, count };
    }
    const last = way.surveys[best.count - 1];
    const shared = last ? { number: best.number, last } : null;
    return { number, entrance: way.entrance, shared, steps: way.surveys.slice(best.count) };
  });
}
