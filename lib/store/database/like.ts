/** Prisma passes `contains` to LIKE as it is. */
export function literally(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}
