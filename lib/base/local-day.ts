/** Today by this machine's own clock and time zone. At 19:30 in Mexico it is already tomorrow in UTC. */
export function localDay(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
