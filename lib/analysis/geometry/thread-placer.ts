import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Placed, Placer, Placing } from "./placer";

/** Places stations in a thread that runs `script`, a call at a time, so that seconds of geometry delay no ingest. */
export function threadPlacer(script: string): Placer {
  let thread: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function ask(placing: Placing): Promise<Placed> {
    const asked = (thread ??= new Worker(script));
    asked.postMessage(placing);
    try {
      const [placed] = (await once(asked, "message")) as [Placed];
      return placed;
    } catch (error) {
      thread = undefined;
      throw error;
    } finally {
      asked.unref();
    }
  }

  return (placing) => {
    const placed = queue.then(() => ask(placing));
    queue = placed.catch(() => undefined);
    return placed;
  };
}
