const ERASE_LINE = "\r\x1b[K";

/** On a terminal a step's line counts its seconds. A log gets the line once. */
async function show(title, work) {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") {
    console.error(`${title}…`);
    return work();
  }
  const started = performance.now();
  const draw = (end = "") =>
    process.stderr.write(
      `${ERASE_LINE}${title}… ${Math.round((performance.now() - started) / 1000)} s${end}`,
    );
  const timer = setInterval(draw, 1000);
  draw();
  try {
    await work();
  } finally {
    clearInterval(timer);
    draw("\n");
  }
}

/** A step that failed, with what its program printed. */
export class StepFailure extends Error {}

/** Runs each `{ title, work }` in turn, numbered on stderr. A failure shows its log, and ends this process. */
export async function runSteps(steps) {
  for (const [index, { title, work }] of steps.entries()) {
    try {
      await show(`[${index + 1}/${steps.length}] ${title}`, work);
    } catch (error) {
      console.error(error instanceof StepFailure ? error.message : error);
      console.error(`${title} failed. The reason is above.`);
      // A log may be longer than a pipe takes at once.
      await new Promise((resolve) => process.stderr.write("", resolve));
      process.exit(1);
    }
  }
}
