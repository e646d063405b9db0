/** A failure whose message is written for the user: shown without a stack trace, exit status 2. */
export class UserError extends Error {
  override name = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export class NotFoundError extends UserError {
  override name = "NotFoundError";
}

/** What was sent is not valid. */
export class InputError extends UserError {
  override name = "InputError";
}

/** What was sent is valid, but no longer fits what is stored. */
export class ConflictError extends UserError {
  override name = "ConflictError";
}

export class TooLargeError extends UserError {
  override name = "TooLargeError";
}

/** What was sent is a kind of file that is not taken. */
export class WrongKindError extends UserError {
  override name = "WrongKindError";
}
