import { printable } from "../../base/text/printable";

const ERASE_LINE = "\r\x1b[K";
const SPINNER = "|/-\\";
const REDRAW_MS = 150;
const USUAL_COLUMNS = 80;

export const STAGES = {
  database: "Starting the database",
  reading: "Reading the survey files",
  positions: "Working out positions",
  pages: "Making the pages",
};

/** Says which of several things a stage has come to, counting from 0. */
export type Advance = (name: string, index: number, total: number) => void;

export function isWatched(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== "dumb";
}

/** Has whatever else is written to stderr take the progress line's place. Gives the function that ends this. */
function giveWayToMessages(): () => void {
  const { stderr } = process;
  const { write } = stderr;
  stderr.write = (...args: unknown[]): boolean => {
    write.call(stderr, ERASE_LINE);
    return Reflect.apply(write, stderr, args) as boolean;
  };
  return () => void (stderr.write = write);
}

/** Shows a stage and its seconds on one line of a terminal's stderr, for as long as `work` lasts. A pipe gets nothing. */
export async function withProgress<T>(stage: string, work: (advance: Advance) => Promise<T>): Promise<T> {
  if (!isWatched()) return work(() => undefined);
  const write = process.stderr.write.bind(process.stderr);
  const started = performance.now();
  let detail = "";
  const draw = (): void => {
    const elapsed = performance.now() - started;
    const spinner = SPINNER[Math.floor(elapsed / REDRAW_MS) % SPINNER.length];
    const line = `${spinner} ${stage}, ${Math.floor(elapsed / 1000)} s${detail}`;
    // A line that wrapped could not be erased.
    write(ERASE_LINE + line.slice(0, (process.stderr.columns || USUAL_COLUMNS) - 1));
  };
  const erase = (): void => void write(ERASE_LINE);
  const stopGivingWay = giveWayToMessages();
  const timer = setInterval(draw, REDRAW_MS).unref();
  process.once("exit", erase);
  draw();
  try {
    return await work((name, index, total) => {
      detail = `: ${printable(name)}${total > 1 ? ` (${index + 1} of ${total})` : ""}`;
      draw();
    });
  } finally {
    clearInterval(timer);
    process.off("exit", erase);
    stopGivingWay();
    erase();
  }
}
