import { DiskFullError, outageOf } from "@/lib/store/database/outage";
import { inSiteSnapshot } from "@/lib/store/database/site";
import {
  ConflictError,
  InputError,
  NotFoundError,
  TooLargeError,
  UserError,
  WrongKindError,
} from "@/lib/base/problems/user-error";
import { MAX_BODY_BYTES } from "@/lib/model/qm/field-limits";

function statusOf(error: UserError): number {
  if (error instanceof NotFoundError) return 404;
  if (error instanceof ConflictError) return 409;
  if (error instanceof TooLargeError) return 413;
  if (error instanceof WrongKindError) return 415;
  return 400;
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
      const outage = outageOf(error);
      if (outage) {
        const status = outage instanceof DiskFullError ? 507 : 503;
        return Response.json({ error: outage.message }, { status, headers: { "Retry-After": "5" } });
      }
      if (error instanceof UserError)
        return Response.json({ error: error.message }, { status: statusOf(error) });
      console.error(error);
      return Response.json({ error: "the server failed; its log says why" }, { status: 500 });
    }
  };
}

export async function bodyBytes(request: Request, most: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > most) throw new TooLargeError(`the body is larger than ${most} bytes`);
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
