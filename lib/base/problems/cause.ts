import { getSystemErrorMap } from "node:util";
import { messageOf } from "./user-error";

/** Why a file operation failed, without the absolute path that Node's own message holds. */
export function causeOf(error: unknown): string {
  const { errno } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? messageOf(error);
}
