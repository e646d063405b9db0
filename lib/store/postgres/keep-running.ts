import { isDiskFull, outageOf } from "../database/outage";
import { messageOf, UserError } from "../../base/problems/user-error";
import { type Hold, holdPostgres } from "./embedded";

export interface KeptPostgres {
  /** Settles, with the reason, if the server died and could not be brought back. */
  failed: Promise<UserError>;
  release(): Promise<void>;
}

async function claim(hold: Hold, folder: string): Promise<void> {
  if (await hold.claimServing()) return;
  await hold.release();
  throw new UserError(`Another qmtrack serve is using ${folder}. Stop it, or choose another --data.`);
}

/** Takes over a hold for the one `serve` of a data folder, and restarts PostgreSQL whenever it dies. */
export async function keepRunning(first: Hold, folder: string): Promise<KeptPostgres> {
  await claim(first, folder);
  let current = Promise.resolve(first);
  let released = false;

  async function restart(): Promise<Hold> {
    console.error("PostgreSQL stopped. Starting it again.");
    for (let retries = 5; ; retries--) {
      try {
        const hold = await holdPostgres(folder, Number(new URL(first.url).port));
        await claim(hold, folder);
        return hold;
      } catch (error) {
        // It may die again between answering and being claimed.
        if (retries === 0 || !outageOf(error) || isDiskFull(error)) throw error;
      }
    }
  }

  async function watch(): Promise<never> {
    for (;;) {
      const hold = await current;
      if (hold.url !== first.url) throw new Error("another program has taken its port");
      await hold.lost;
      if (released) throw new Error("the server is stopping");
      current = restart();
    }
  }

  return {
    failed: watch().catch(
      (error: unknown) => new UserError(`PostgreSQL stopped and could not be restarted: ${messageOf(error)}`),
    ),
    async release() {
      released = true;
      await (await current.catch(() => undefined))?.release();
    },
  };
}
