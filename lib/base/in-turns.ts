import { setImmediate } from "node:timers/promises";

const TURN_MS = 3;

/** Like `flatMap`, for long work. It pauses now and then, so that an exchange with another process goes on beside it. */
export async function flatMapInTurns<T, U>(
  items: Iterable<T>,
  work: (item: T) => readonly U[],
): Promise<U[]> {
  const results: (readonly U[])[] = [];
  let turnEnds = performance.now() + TURN_MS;
  for (const item of items) {
    results.push(work(item));
    if (performance.now() < turnEnds) continue;
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
  return results.flat();
}
