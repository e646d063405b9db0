import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { packageFile } from "../../lib/base/package-files";
import { ready, serveFiles } from "../app/browser/site";
import { newPage, PHONE } from "../support/browser";
import { runCli } from "../support/cli";
import { picture } from "../support/pictures";
import { tempFolder, writeFiles } from "../support/repository";
import { hasCavern, hasTherion } from "../support/tools";
import { FAILLE, faille, FRENCH_CAMP } from "./french-camp";
import { ENGLISH_WORDS, latinWords, PSEUDO, pseudoLanguageFolder, textsOf } from "./pseudo";

const PASSPHRASE = "lampe et corde";
const TYPED = "Wren Équipe bleue, vu hier, lac gelé";
/** The product's name, the start of a QM's name, and names of file types. */
const IN_EVERY_LANGUAGE = ["qmtrack", "qm", "csv", "html", "geojson", "kml", "gpx", "svx", "th"];
const cavers = latinWords([TYPED, ...Object.entries(FRENCH_CAMP).flat()].join(" "));
const allowed = new Set([...IN_EVERY_LANGUAGE, ...cavers.filter((word) => !ENGLISH_WORDS.has(word))]);

let site;
let page: Page;
let ids: Record<string, string>;
let trip: string;

async function api(route, body?) {
  const response = await fetch(`${site.url}/api/${route}`, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${PASSPHRASE}` },
    body: Buffer.isBuffer(body) ? body : body && JSON.stringify({ by: "Wren", ...body }),
  });
  expect(response.ok, route).toBe(true);
  return response.json();
}

async function expectTranslated(where: string) {
  const texts = await textsOf(page);
  expect(texts.join(""), where).toMatch(/\p{Script=Greek}/u);
  const untranslated = texts.filter((text) => latinWords(text).some((word) => !allowed.has(word)));
  expect.soft([...new Set(untranslated)], where).toEqual([]);
}

/** Gives every kind of event and of question something to show. */
async function workOnLeads() {
  const { qms } = await api("qms?status=all");
  ids = Object.fromEntries(qms.map(({ id, survey, name }) => [`${survey.split(".").at(-1)} ${name}`, id]));
  ids.drawn = qms.find(({ file }) => file.endsWith(".th")).id;
  const post = (lead, body) => api(`qms/${ids[lead]}/events`, body);
  await post("faille QM1", { type: "note", note: "vu hier" });
  await post("faille QM1", { type: "edit", grade: "B", description: "Puits de 30 m" });
  await api(`qms/${ids["faille QM1"]}/photos?by=Wren`, await picture());
  await post("faille QM2", { type: "tick", outcome: "dead-end", date: "2024-08-02" });
  await post("faille QM2", { type: "tick", resolutionStation: "boyau.2", basedOn: null });
  await post("faille QM3", { type: "tick", outcome: "dead-end" });
  await post("faille QM8", { type: "tick", outcome: "dead-end" });
  const { event } = await post("faille QM4", { type: "reopen" });
  await post("faille QM4", { type: "undo", undoes: event.id });
  await api("qms", {
    cave: "gouffre",
    survey: "gouffre.boyau",
    nearestStation: "3",
    grade: "C",
    description: "lac gelé",
  });
  const leads = ["faille QM1", "boyau QM1", "boyau QM2", "drawn"].map((lead) => ids[lead]);
  trip = (await api("trips", { team: "Équipe bleue", date: "2999-08-01", leads })).id;
  const rewritten = FAILLE.filter((line) => !line.includes("QM8")).map((line) =>
    line.replace("Laminoir humide", "Escalade"),
  );
  writeFiles(site.path, faille(rewritten));
  await vi.waitUntil(async () => (await api("attention")).items.length > 2, 20_000);
}

describe.skipIf(!hasCavern || !hasTherion)(
  "in a pseudo-language, no text but the cavers' own is left",
  () => {
    beforeAll(async () => {
      site = await serveFiles(FRENCH_CAMP, {
        QMTRACK_PASSPHRASE: PASSPHRASE,
        QMTRACK_LANGUAGES: pseudoLanguageFolder(),
      });
      await workOnLeads();
      page = await newPage({ viewport: PHONE, extraHTTPHeaders: { "accept-language": PSEUDO } });
      await page.goto(`${site.url}/language?to=${PSEUDO}`);
      await page.fill("[name=passphrase]", PASSPHRASE);
      await page.keyboard.press("Enter");
      await ready(page);
    });

    test("on any page of the site, or in a form that it opens", async () => {
      const addresses = {
        "/": ["/"],
        "/activity": ["/activity"],
        "/attention": ["/attention"],
        "/cave/[cave]": ["/cave/gouffre?status=all", "/cave/gouffre?q=rien", "/cave/nulle"],
        "/cave/[cave]/[qm]": ["/cave/gouffre/QM1"],
        "/hand-in": ["/hand-in"],
        "/map": ["/map"],
        "/mentions": ["/mentions"],
        "/mentions/[...file]": ["/mentions/gouffre.html"],
        "/problems": ["/problems"],
        "/progress": ["/progress"],
        "/qm/[id]": [...new Set(Object.values(ids))].map((id) => `/qm/${id}`),
        "/qms": ["/qms?status=all&near=faille.2", "/qms?year=x"],
        "/review": ["/review"],
        "/trip": [`/trip?saved=${trip}`, `/trip?pick=${ids["faille QM5"]}`, "/trip"],
        "/trip/report": [`/trip/report?saved=${trip}`],
        "/unlisted": ["/unlisted"],
        "/write-back": ["/write-back"],
      };
      const pages = readdirSync(packageFile("app"), { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith("page.tsx"))
        .map((file) => `/${file.replaceAll("\\", "/").replace(/\/?page\.tsx$/, "")}`);
      expect(Object.keys(addresses).sort()).toEqual(pages.sort());

      const errors: Error[] = [];
      page.on("pageerror", (error) => errors.push(error));
      // No button may change what the later pages show.
      await page.route("**/api/**", (route) =>
        route.request().method() === "GET" ? route.continue() : route.abort(),
      );
      const pressed = new Set<string>();
      let forms = 0;
      for (const address of Object.values(addresses).flat()) {
        await page.goto(site.url + address);
        await ready(page);
        if (address === "/map") await page.locator(".leaflet-container").waitFor();
        await expectTranslated(address);
        for (const button of await page.locator("main button:visible").elementHandles()) {
          const label = (await button.textContent()) ?? "";
          if (pressed.has(label) || !(await button.evaluate(({ form }) => !form))) continue;
          pressed.add(label);
          await button.dispatchEvent("click");
          await expectTranslated(`${address}, after a button`);
          if ((await page.locator("dialog[open]").count()) === 0) continue;
          forms++;
          await page.keyboard.press("Escape");
        }
      }
      await page.unrouteAll();
      expect(forms).toBeGreaterThan(5);
      expect(errors).toEqual([]);
    });

    test("on any screen of the field page", async () => {
      await page.goto(`${site.url}/field`);
      await page.locator("#screen [name=all]").check();
      await expectTranslated("the caves");
      await page.locator("#screen form button").click();
      await page.locator("a[href^='#/lead/']").first().waitFor();
      for (const screen of ["", "plan", "changes", ...Object.values(ids).map((id) => `lead/${id}`)]) {
        await page.goto(`${site.url}/field#/${screen}`);
        await expectTranslated(screen);
      }
      for (const action of ["tick", "note", "edit", "photo", "add"]) {
        await page.goto(`${site.url}/field#/lead/${ids["faille QM5"]}`);
        await page.locator(`#screen [data-do=${action}]`).click();
        await page.locator("#screen form").waitFor();
        await expectTranslated(action);
      }
    });

    test("in a download or a picture", async () => {
      const folder = tempFolder();
      const paths = ["/qms.html", "/cave/gouffre/qm.html", "/cave/gouffre/offline.html"].map(
        (path) => `${path}?status=all&language=${PSEUDO}`,
      );
      for (const [index, path] of paths.entries()) {
        writeFiles(folder, { [`${index}.html`]: await (await page.request.get(site.url + path)).text() });
        await page.goto(pathToFileURL(join(folder, `${index}.html`)).href);
        await expectTranslated(path);
      }
      for (const lead of ["drawn", "faille QM5"]) {
        await page.goto(`${site.url}/qm/${ids[lead]}/picture.svg?language=${PSEUDO}`);
        await expectTranslated(`the picture of ${lead}`);
      }
    });

    test("on a published site", async () => {
      const out = tempFolder();
      const { stderr } = await runCli(["publish", site.path, out, "--language", PSEUDO], {
        env: { QMTRACK_LANGUAGES: site.env.QMTRACK_LANGUAGES },
      });
      expect(existsSync(join(out, "index.html")), stderr).toBe(true);
      for (const file of readdirSync(out, { recursive: true, encoding: "utf8" }).filter((name) =>
        name.endsWith(".html"),
      )) {
        await page.goto(pathToFileURL(join(out, file)).href);
        await expectTranslated(file);
      }
    });

    test("on the sign-in page", async () => {
      await page.context().clearCookies({ name: /^(?!qmtrack-language$)/ });
      await page.goto(`${site.url}/qms`);
      await page.fill("[name=passphrase]", "faux");
      await page.keyboard.press("Enter");
      await page.getByRole("alert").waitFor();
      await expectTranslated("/login");
    });
  },
);
