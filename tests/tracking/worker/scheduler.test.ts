import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Scheduler } from "../../../lib/tracking/worker/scheduler";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function counting(duration) {
  const runs = { started: 0, ended: 0 };
  const scheduler = new Scheduler(async () => {
    runs.started++;
    await new Promise((resolve) => setTimeout(resolve, duration));
    runs.ended++;
  });
  return { runs, scheduler };
}

test("a burst of changes makes one run", async () => {
  const { runs, scheduler } = counting(10);
  for (let change = 0; change < 20; change++) scheduler.request();
  await vi.advanceTimersByTimeAsync(5000);
  expect(runs.started).toBe(1);
});

test("a change during a run makes another, after it", async () => {
  const { runs, scheduler } = counting(1000);
  void scheduler.run();
  scheduler.request();
  await vi.advanceTimersByTimeAsync(900);
  expect(runs).toEqual({ started: 1, ended: 0 });
  await vi.advanceTimersByTimeAsync(5000);
  expect(runs).toEqual({ started: 2, ended: 2 });
});

test("changes that never stop do not put the run off for ever", async () => {
  const { runs, scheduler } = counting(10);
  for (let change = 0; change < 40; change++) {
    scheduler.request();
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(runs.ended).toBe(1);
});
