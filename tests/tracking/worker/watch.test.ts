import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { watchRepository } from "../../../lib/tracking/worker/watch";
import { makeRepository } from "../../support/repository";

test.each(["leads.xlsx", "things to push.csv"])("saving %s wakes the worker", async (name) => {
  const root = makeRepository({ "a.svx": "" });
  let watcher;
  const change = new Promise((resolve, onError) => {
    watcher = watchRepository({
      root,
      folders: [],
      wasRead: () => false,
      onChange: () => resolve("woken"),
      onReady: () => writeFileSync(path.join(root, name), "Station"),
      onError,
    });
  });
  await expect(change.finally(() => watcher.close())).resolves.toBe("woken");
});
