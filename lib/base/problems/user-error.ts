import { type Phrase, phrase } from "../words/phrase";

/** A failure whose message is written for the user: shown without a stack trace, exit status 2. */
export class UserError extends Error {
  override name = "UserError";

  /** `phrase` says the same to a reader of the site. What only a program or a command can meet needs none. */
  constructor(
    message: string,
    readonly phrase?: Phrase,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why something failed, for a reader. A failure that has no phrase is quoted in English. */
export function reasonOf(error: unknown): Phrase {
  const own = error instanceof UserError ? error.phrase : undefined;
  return own ?? phrase("refusal.quoted", { message: messageOf(error) });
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
