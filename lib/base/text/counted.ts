/** `1 QM`, `1,200 QMs`. A small count spares a short command the loading of locale data. */
export function counted(count: number, noun: string): string {
  return `${count < 1000 ? count : count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
