import type { Geometry, Plan } from "./geometry";
/** The plan of several caves, and whether a station is on it. A cave in other coordinates than the largest is left out. */
export function jointPlan(
  geometry: Geometry,
  caves: readonly string[],
): { caves: readonly string[]; plan: () => Plan | null; has: (station: string) => boolean } {
  const [only, second] = caves;
  // Drawing a plan takes time that asking about a station need not.
  if (only !== undefined && second === undefined)
    return { caves, plan: () => geometry.plan(only), has: (station) => geometry.isOnPlan(station, only) };
  const surveyed = caves
    .flatMap((cave) => {
      const plan = geometry.plan(cave);
      return plan ? { cave, ...plan } : [];
    })
    .sort((a, b) => b.lines.length - a.lines.length);
  const landmark = surveyed.find(({ entrances }) => entrances.length > 0)?.entrances[0]?.station;
  const shown = surveyed.filter(({ cave }) => landmark === undefined || geometry.isOnPlan(landmark, cave));
  const plan = {
    lines: shown.flatMap(({ lines }) => lines),
    entrances: shown.flatMap(({ entrances }) => entrances),
  };
  return {
    caves: shown.map(({ cave }) => cave),
    plan: () => (shown.length > 0 ? plan : null),
    has: (station) => shown.some(({ cave }) => geometry.isOnPlan(station, cave)),
  };
}
