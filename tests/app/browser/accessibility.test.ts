import { beforeAll, expect, test } from "vitest";
import { LAPTOP, newPage, PHONE } from "../../support/browser";
import { button, faults, notice, serveFiles, SMALL_EXPEDITION, survey, visit } from "./site";

const LONG = "unbroken_".repeat(12);

let url: string;
let paths: string[];

beforeAll(async () => {
  ({ url } = await serveFiles({
    ...SMALL_EXPEDITION,
    "caves-9/2/maze.svx": survey(LONG, "2022", [`;QM1 X ${LONG}.2 - ${LONG}`, `;QM2 E ${LONG}.99 -`]),
  }));
  const { qms } = await (await fetch(`${url}/api/qms?cave=9-2`)).json();
  const body = JSON.stringify({ type: "tick", by: LONG, note: LONG });
  const headers = { "content-type": "application/json" };
  expect((await fetch(`${url}/api/qms/${qms[1].id}/events`, { method: "POST", headers, body })).status).toBe(
    201,
  );
  const lists = ["/qms?status=all", "/cave/9-1?grade=A", "/qms?q=nothing", "/qms?year=x"];
  paths = [
    "/",
    ...lists,
    ...qms.map(({ id }) => `/qm/${id}`),
    "/activity",
    "/problems",
    "/write-back",
    "/nowhere",
  ];
});

test.each([
  ["light", "phone", PHONE],
  ["dark", "phone", PHONE],
  ["light", "laptop", LAPTOP],
  ["dark", "laptop", LAPTOP],
] as const)(
  "%s on a %s: no axe violation, sideways scroll or small target",
  async (colorScheme, _device, viewport) => {
    const page = await newPage({ colorScheme, viewport });
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    for (const path of paths) {
      await visit(page, url + path);
      expect.soft(await faults(page), path).toEqual([]);
    }

    await visit(page, `${url}/cave/9-1`);
    await button(page, "Tick rift QM1").click();
    await page.getByLabel("Your name").fill("Ida");
    expect.soft(await faults(page), "the tick form").toEqual([]);
    await page.getByLabel("Resolution station").fill("gallery.2");
    await page.getByRole("option", { name: "1.gallery.2" }).waitFor();
    expect.soft(await faults(page), "station suggestions").toEqual([]);
    await page.keyboard.press("Escape");
    await button(page, "Pushed").click();
    await button(page, "Tick rift QM1").waitFor({ state: "detached" });
    expect.soft(await faults(page), "the notice").toEqual([]);
    await button(page, "Undo").click();
    await notice(page).getByText("undone").waitFor();
    expect(errors).toEqual([]);
  },
);
