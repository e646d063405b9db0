import type { Flat } from "./views";

/** Things too close to draw apart. It stands where its first member does. */
export interface Huddle<Item> {
  at: Flat;
  members: [Item, ...Item[]];
}

const AROUND = [-1, 0, 1].flatMap((up) => [-1, 0, 1].map((right): Flat => [up, right]));

/** No two huddles stand within `spacing` of each other. Earlier items get their own place first. */
export function huddles<Item>(
  items: readonly Item[],
  placeOf: (item: Item) => Flat,
  spacing: number,
): Huddle<Item>[] {
  const cells = new Map<string, Huddle<Item>[]>();
  for (const item of items) {
    const at = placeOf(item);
    const cell = ([up, right]: Flat): string =>
      `${Math.floor(at[0] / spacing) + up} ${Math.floor(at[1] / spacing) + right}`;
    let nearest: Huddle<Item> | undefined;
    let least = spacing;
    for (const offset of AROUND) {
      for (const huddle of cells.get(cell(offset)) ?? []) {
        const gap = Math.hypot(huddle.at[0] - at[0], huddle.at[1] - at[1]);
        if (gap < least) [nearest, least] = [huddle, gap];
      }
    }
    const own = cell([0, 0]);
    if (nearest) nearest.members.push(item);
    else cells.set(own, [...(cells.get(own) ?? []), { at, members: [item] }]);
  }
  return [...cells.values()].flat();
}
