// Usage: visit.js QMTRACK REPOSITORY. Serves the repository, uses the site as a member would, and prints what it saw.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

/** One pixel, as a PNG. */
const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const [qmtrack, repository] = process.argv.slice(2);
const server = spawn(qmtrack, ["serve", repository, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
const exited = once(server, "exit");
try {
  const [url] = await Promise.race([once(createInterface(server.stdout), "line"), exited]);
  const json = async (route) => (await fetch(url + route)).json();
  while ((await json("/api/revision")).placing) await sleep(100);

  const [{ id, cave, position }] = (await json("/api/qms?sort=depth")).qms;
  const tick = await fetch(`${url}/api/qms/${id}/events`, {
    method: "POST",
    body: '{"type":"tick","by":"Wren"}',
  });
  // The library that reads photos is native, and so outside the build.
  const photo = await fetch(`${url}/api/qms/${id}/photos?by=Wren`, {
    method: "POST",
    body: Buffer.from(PIXEL, "base64"),
  });
  const page = await (await fetch(`${url}/cave/${cave}`)).text();
  const inGerman = await (await fetch(url, { headers: { "Accept-Language": "de" } })).text();
  const german = { tag: /<html lang="([^"]*)"/.exec(inGerman)[1], hasItsWords: inGerman.includes("Höhlen") };
  const routes = [
    /\/_next\/static\/[^"]+\.js/.exec(page)[0],
    "/icon.svg",
    "/qms.csv",
    "/qms.gpx",
    "/field",
    `/qm/${id}/picture.svg`,
    `/cave/${cave}/offline.html`,
  ];
  const statuses = await Promise.all(routes.map(async (route) => (await fetch(url + route)).status));
  const networks = Object.keys(networkInterfaces());
  console.log(
    JSON.stringify({
      uid: process.getuid(),
      networks,
      placed: position !== null,
      tick: tick.status,
      photo: photo.status,
      german,
      statuses,
    }),
  );
} finally {
  server.kill();
  await exited;
}
