import type { IncomingMessage, ServerResponse } from "node:http";
import compression from "compression";

const TEXT = /^text\/|json|javascript|xml/;
/** Most pages are smaller. */
const GATHERED_BYTES = 256 * 1024;

// The library's own filter passes over route handlers, whose Content-Type Next sets as an array.
const compressEachWrite = compression({
  filter: (_request, response) => TEXT.test(String(response.getHeader("Content-Type"))),
}) as unknown as (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/**
 * Next writes and flushes a page in dozens of pieces. Each would go to the compressor's thread and back, and then
 * into a packet of its own. No page shows anything before its end, so the pieces are passed on together.
 */
function gatherWrites(response: ServerResponse): void {
  const [write, end] = [response.write.bind(response), response.end.bind(response)];
  let pieces: Uint8Array[] = [];
  let size = 0;
  const passOn = (): boolean => {
    const gathered = Buffer.concat(pieces);
    [pieces, size] = [[], 0];
    return gathered.length === 0 || write(gathered);
  };
  Object.assign(response, {
    flush: () => undefined,
    write(...args: Parameters<typeof write>): boolean {
      const [piece, ...options] = args as unknown[];
      if (!(piece instanceof Uint8Array) || options.length > 0) {
        passOn();
        return write(...args);
      }
      pieces.push(piece);
      size += piece.length;
      return size < GATHERED_BYTES || passOn();
    },
    end(...args: Parameters<typeof end>): ServerResponse {
      passOn();
      return end(...args);
    },
  });
}

/** Has `answer` write its response, which is compressed if it is text and the browser takes that. */
export function compress(request: IncomingMessage, response: ServerResponse, answer: () => void): void {
  compressEachWrite(request, response, () => {
    gatherWrites(response);
    answer();
  });
}
