import { request as send } from "node:http";

/** `fetch` will not send a Host or Origin of our choosing. */
export function request(url: string, { method = "GET", headers = {}, body = "" } = {}) {
  return new Promise((resolve, reject) => {
    send(url, { method, headers, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    })
      .on("error", reject)
      .end(body);
  });
}
