/** An editor's save and a `git pull` are bursts of changes; reading in the middle would see files half written. */
const QUIET_MS = 150;
/** A repository that never goes quiet is still read this often. */
const LONGEST_WAIT_MS = 3000;

/** Runs a job after each burst of requests, never two at once, and again if asked while it ran. */
export class Scheduler {
  private timer: NodeJS.Timeout | undefined;
  private firstAsked: number | undefined;
  private running = false;

  constructor(private readonly job: () => Promise<void>) {}

  request(): void {
    this.firstAsked ??= performance.now();
    if (this.running) return;
    clearTimeout(this.timer);
    const latest = this.firstAsked + LONGEST_WAIT_MS - performance.now();
    this.timer = setTimeout(() => void this.run(), Math.max(0, Math.min(QUIET_MS, latest)));
  }

  /** Starts the job now, unless it is running. */
  async run(): Promise<void> {
    if (this.running) return this.request();
    clearTimeout(this.timer);
    this.firstAsked = undefined;
    this.running = true;
    try {
      await this.job();
    } finally {
      this.running = false;
      if (this.firstAsked !== undefined) this.request();
    }
  }
}
