import { phrase } from "@/lib/base/words/phrase";
import { FOR_READER } from "@/lib/base/words/said";
import type { Words } from "@/lib/base/words/words";
import { readerWords } from "@/lib/server/language/choice";
import { DiskFullError, OutageError, outageOf } from "@/lib/store/database/outage";
import { inSiteSnapshot } from "@/lib/store/database/site";
import {
  ConflictError,
  InputError,
  NotFoundError,
  reasonOf,
  TooLargeError,
  UserError,
  WrongKindError,
} from "@/lib/base/problems/user-error";
import { MAX_BODY_BYTES } from "@/lib/model/qm/field-limits";

const SERVER_FAILED = new UserError("the server failed; its log says why", phrase("refusal.serverFailed"));

function statusOf(error: unknown): number {
  if (error instanceof DiskFullError) return 507;
  if (error instanceof OutageError) return 503;
  if (error instanceof NotFoundError) return 404;
  if (error instanceof ConflictError) return 409;
  if (error instanceof TooLargeError) return 413;
  if (error instanceof WrongKindError) return 415;
  return error instanceof UserError ? 400 : 500;
}

/** The reader's language, if a person will read the answer: one of our pages asks, or a browser follows a link. */
export async function wordsAskedFor({ headers }: Request): Promise<Words | undefined> {
  const isOwnPage = Object.entries(FOR_READER).every(([name, value]) => headers.get(name) === value);
  // Browsers send this with a link that is followed, and `Sec-Fetch-Mode` only over https.
  const isFollowedLink = headers.has("Upgrade-Insecure-Requests");
  return isOwnPage || isFollowedLink ? readerWords(headers) : undefined;
}

/** Wraps a route handler, so that every failure is answered as `{ error }` with a fitting status. A GET sees one state of the database. */
export function handler<Context = unknown>(
  handle: (request: Request, context: Context) => Promise<Response>,
): (request: Request, context: Context) => Promise<Response> {
  return async (request, context) => {
    try {
      const answer = (): Promise<Response> => handle(request, context);
      return await (request.method === "GET" ? inSiteSnapshot(answer) : answer());
    } catch (error) {
      const failure = outageOf(error) ?? error;
      if (!(failure instanceof UserError)) console.error(error);
      const refusal = failure instanceof UserError ? failure : SERVER_FAILED;
      const words = await wordsAskedFor(request);
      return Response.json(
        { error: words ? words.say(reasonOf(refusal)) : refusal.message },
        { status: statusOf(failure), headers: failure instanceof OutageError ? { "Retry-After": "5" } : {} },
      );
    }
  };
}

export async function bodyBytes(request: Request, most: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > most)
      throw new TooLargeError(`the body is larger than ${most} bytes`, phrase("refusal.tooLarge"));
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

export async function jsonBody(request: Request, most = MAX_BODY_BYTES): Promise<unknown> {
  const bytes = await bodyBytes(request, most);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError("the body is not JSON");
  }
}
