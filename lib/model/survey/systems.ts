import type { Cave } from "./survey";
export function isSystem({ id, system }: Cave): boolean {
  return system === id;
}

/** The caves that these ids stand for: a system's id stands for all its caves too. */
export function withMembers(ids: readonly string[], caves: readonly Cave[]): string[] {
  const members = caves.filter(({ system }) => system !== undefined && ids.includes(system));
  return [...new Set([...ids, ...members.map(({ id }) => id)])];
}
