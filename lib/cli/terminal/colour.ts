/** Colour goes to a terminal only, unless `FORCE_COLOR` or `NO_COLOR` says otherwise. */
export function wantsColour(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}
