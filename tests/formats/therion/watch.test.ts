import { expect, onTestFinished, test, vi } from "vitest";
import { watchRepository } from "../../../lib/tracking/worker/watch";
import { makeRepository, writeFiles } from "../../support/repository";

test.each(["a.th", "a.th2", "thconfig"])("a new %s wakes the watcher", async (name) => {
  const root = makeRepository({});
  const onChange = vi.fn();
  await new Promise<void>((onReady, onError) => {
    const watcher = watchRepository({ root, folders: [], wasRead: () => false, onChange, onReady, onError });
    onTestFinished(() => watcher.close());
  });
  writeFiles(root, { [name]: "# new\n" });
  await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), 10_000);
});
