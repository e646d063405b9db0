import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { addressesOf, invitation } from "../../../lib/server/processes/addresses";
import { button, faults, notice, ready, SMALL_EXPEDITION } from "../../app/browser/site";
import { newPage, PHONE } from "../../support/browser";
import { runCli } from "../../support/cli";
import { emptyDatabase } from "../../support/database";
import { makeRepository } from "../../support/repository";
import { siteRoutes } from "../../support/routes";
import { startServer } from "../../support/server";
import { request } from "./request";

const PASSPHRASE = "tiefe höhle 7";
const BEARER = { authorization: `Bearer ${PASSPHRASE}` };
const METHODS = ["GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS"];
const TICK = { method: "POST", body: '{"type":"note","by":"Wren","note":"hello"}' };

let path, DATABASE_URL, id, addresses;
const serve = (passphrase, ...args) =>
  startServer({ path, args, env: { DATABASE_URL, QMTRACK_PASSPHRASE: passphrase } });
const signIn = (url, passphrase, { next = "/", headers = {} } = {}) =>
  request(`${url}/login`, {
    method: "POST",
    headers,
    body: String(new URLSearchParams({ passphrase, next })),
  });
const cookieOf = (answer) => ({ cookie: answer.headers["set-cookie"][0].split(";")[0] });

/** The addresses and methods that do not get this status. */
async function otherThan(status, url, headers = {}, methods = METHODS) {
  const others = [];
  for (const address of addresses)
    for (const method of methods) {
      const answer = await request(url + address, { method, headers });
      if (answer.status !== status || /Kettle|draught/.test(answer.text))
        others.push(`${method} ${address} ${answer.status}`);
    }
  return others;
}

describe("on loopback with no passphrase", () => {
  let url;
  beforeAll(async () => {
    [path, DATABASE_URL] = [makeRepository(SMALL_EXPEDITION), await emptyDatabase()];
    ({ url } = await serve(undefined));
    id = JSON.parse((await request(`${url}/api/qms`)).text).qms[0].id;
    const routes = siteRoutes().map((route) => route.replace(":cave", "9-1").replace(/:\w+/g, id));
    const script = readdirSync(".next/static/chunks").find((name) => name.endsWith(".js"));
    addresses = [
      ...routes,
      "/icon.svg",
      `/_next/static/chunks/${script}`,
      "/nowhere",
      "//login",
      "/login/..%2fqms.csv",
    ];
    expect(addresses).toEqual(expect.arrayContaining(["/", "/cave/9-1/qm.csv", `/api/qms/${id}/events`]));
  });

  test.each([
    [{ host: "evil.example" }],
    [{ host: "localhost.evil.example:3000" }],
    [{ origin: "https://evil.example" }],
    [{ origin: "http://127.0.0.1:1" }],
    [{ origin: "null" }],
    [{ "sec-fetch-site": "cross-site", "sec-fetch-mode": "no-cors" }],
    [{ "x-forwarded-for": "192.0.2.1" }],
  ])("every route refuses %j", async (headers) => {
    expect(await otherThan(403, url, headers, ["GET", "POST"])).toEqual([]);
  });

  test("its own pages, and links from elsewhere, get in", async () => {
    const own = { host: "localhost:8080", origin: "http://localhost:8080" };
    expect((await request(`${url}/api/qms/${id}/events`, { ...TICK, headers: own })).status).toBe(201);
    const page = await request(url, {
      headers: { "sec-fetch-site": "cross-site", "sec-fetch-mode": "navigate" },
    });
    const nonce = /script-src 'self' 'nonce-([^']+)'/.exec(page.headers["content-security-policy"])[1];
    expect(page.text).toContain(`nonce="${nonce}"`);
  });
});

test("another address needs a passphrase, and says so", async () => {
  expect(await runCli(["serve", path, "--host", "0.0.0.0"], { env: { DATABASE_URL } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("QMTRACK_PASSPHRASE"),
  });
});

describe("with a passphrase", () => {
  let url;
  beforeAll(async () => void ({ url } = await serve(PASSPHRASE)));

  test("every route asks for it", async () => {
    expect(await otherThan(401, url)).toEqual([]);
    const claims = { accept: "text/html", "x-qmtrack-visitor": "member" };
    expect(await otherThan(401, url, claims, ["GET"])).toEqual([]);
  });

  test("a cookie works through a TLS proxy and on a second process, until it is mangled or the passphrase changes", async () => {
    const proxy = {
      "x-forwarded-proto": "https",
      "x-forwarded-host": "qm.example",
      origin: "https://qm.example",
    };
    const answer = await signIn(url, PASSPHRASE.normalize("NFD"), { next: "//evil.example", headers: proxy });
    expect(answer).toMatchObject({ status: 303, headers: { location: "/" } });
    expect(answer.headers["set-cookie"][0]).toMatch(/HttpOnly; Secure; SameSite=Lax/);
    const status = async (site, headers) =>
      (await request(`${site}/api/qms/${id}/events`, { ...TICK, headers })).status;
    const { cookie } = cookieOf(answer);
    expect(await status((await serve(PASSPHRASE)).url, { ...proxy, cookie })).toBe(201);
    expect(await status(url, { cookie, origin: "https://evil.example" })).toBe(403);
    expect(await status(url, { cookie: cookie.replace("Fe26", "Xx") })).toBe(401);
    expect(await status((await serve("another")).url, { cookie })).toBe(401);
  });

  test("a caver signs in on a phone, ticks under the content security policy, and signs out", async () => {
    const page = await newPage({ viewport: PHONE });
    const refused = [];
    page.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && refused.push(message.text()),
    );
    await page.goto(`${url}/cave/9-1?grade=B`);
    expect(await faults(page)).toEqual([]);
    await page.getByLabel("Passphrase").fill(PASSPHRASE);
    await button(page, "Sign in").click();
    await ready(page);
    expect(page.url()).toBe(`${url}/cave/9-1?grade=B`);
    await page.getByRole("button", { name: /^Tick/ }).click();
    await page.getByLabel("Your name").fill("Wren");
    await button(page, "Dead end").click();
    await notice(page).waitFor();
    expect(refused).toEqual([]);
    await page.reload();
    await button(page, "Sign out").click();
    await page.getByLabel("Passphrase").waitFor();
  });

  test("wrong guesses are limited whatever address they claim, but not those who are signed in", async () => {
    const cookie = cookieOf(await signIn(url, PASSPHRASE));
    const guess = (n) =>
      request(`${url}/api/health`, {
        headers: { authorization: `Bearer ${n}`, "x-forwarded-for": `192.0.2.${n}` },
      });
    const answers = await Promise.all(Array.from({ length: 15 }, (_, n) => guess(n)));
    expect(answers.map(({ status }) => status).sort()).toEqual([
      ...Array(10).fill(401),
      ...Array(5).fill(429),
    ]);
    expect(await signIn(url, PASSPHRASE)).toMatchObject({
      status: 429,
      headers: { "retry-after": expect.any(String) },
    });
    expect((await request(`${url}/api/health`, { headers: cookie })).status).toBe(200);
  });
});

test("--public-read opens reading only, and --behind-proxy limits each client apart", async () => {
  const { url } = await serve(PASSPHRASE, "--public-read", "--behind-proxy");
  expect((await request(`${url}/qms.csv`)).text).toContain("draught");
  expect(await otherThan(401, url, {}, ["POST", "PUT", "DELETE"])).toEqual([]);
  const from = (client, headers) =>
    request(`${url}/api/qms/${id}/events`, { ...TICK, headers: { ...headers, "x-forwarded-for": client } });
  for (let n = 0; n < 10; n++) await from(`198.51.100.${n}, 192.0.2.1`, { authorization: "Bearer no" });
  expect([(await from("192.0.2.1", BEARER)).status, (await from("192.0.2.2", BEARER)).status]).toEqual([
    429, 201,
  ]);
});

test("on every address, the Wi-Fi's comes first, with a QR code", () => {
  const adapter = (address, internal = false) => [{ address, internal, family: "IPv4" }];
  const { own, shared } = addressesOf("0.0.0.0", 3000, () => ({
    lo: adapter("127.0.0.1", true),
    docker0: adapter("198.51.100.1"),
    wlan0: adapter("192.0.2.7"),
  }));
  expect([own, ...shared]).toEqual([
    "http://127.0.0.1:3000",
    "http://192.0.2.7:3000",
    "http://198.51.100.1:3000",
  ]);
  expect(invitation(shared)).toMatch(/open http:\/\/192\.0\.2\.7:3000 .*\n([█▀▄ ]{25,}\n){12}/);
});
