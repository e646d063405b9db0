import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../../lib/server/processes/http-server";
import type { Handler } from "../../../lib/server/site/site";

async function answerOf(handler: Handler, encoding: string): Promise<Response> {
  const server = await listen("127.0.0.1", 0);
  onTestFinished(() => server.close());
  server.answerWith((request, response) => handler(request, response.setHeader("Content-Type", "text/html")));
  const response = await fetch(`http://127.0.0.1:${server.port}/`, {
    headers: { "Accept-Encoding": encoding },
  });
  expect(response.headers.get("Content-Encoding") ?? "identity").toBe(encoding);
  return response;
}

test.each(["gzip", "identity"])("pieces of bytes and of text arrive in order, as %s", async (encoding) => {
  const response = await answerOf(async (_request, response) => {
    response.write(Buffer.from("one "));
    response.write("twö ");
    response.write(Buffer.from("three "));
    response.end("four");
  }, encoding);
  expect(await response.text()).toBe("one twö three four");
});

test.each(["gzip", "identity"])("a stream of megabytes arrives whole, as %s", async (encoding) => {
  const pieces = Array.from({ length: 300 }, () => randomBytes(10_000));
  const response = await answerOf(
    (_request, response) => pipeline(Readable.from(pieces), response),
    encoding,
  );
  expect(Buffer.from(await response.arrayBuffer()).equals(Buffer.concat(pieces))).toBe(true);
});
