import type { Page } from "playwright-core";
import { axeViolations } from "../../support/axe";

export { serveFiles } from "../../support/lent-site";

/** One survey with stations 1 to 4, and these comment lines. */
export function survey(name: string, date: string, lines: string[]) {
  const legs = ["1 2 5 0 0", "2 3 5 90 0", "3 4 5 180 -10"];
  return [
    `*begin ${name}`,
    `*date ${date}`,
    '*team "Ida Quill" notes',
    ...legs,
    ...lines,
    `*end ${name}`,
    "",
  ].join("\n");
}

export const RIFT = survey("rift", "2023.07.20", [
  ";QM1 A rift.2 - Pitch with a strong draught",
  ";QM2 B rift.3 - Window above the Höhlenbär skull",
  ";QM3 C rift.4 - Low crawl <b>wet</b> & cold",
  ";QM4 C rift.1 rift.1 Blind alcove",
]);

export const SMALL_EXPEDITION = {
  "all.svx": "*include caves-9/1/1\n*include caves-9/2/2\n",
  "caves-9/1/1.svx": '*begin 1\n*title "Kettle Pot"\n*include rift\n*include gallery\n*end 1\n',
  "caves-9/1/rift.svx": RIFT,
  "caves-9/1/gallery.svx": survey("gallery", "2024.08.02", [
    ";QM1 A gallery.4 - Walking passage heading north",
    ";QM2 D gallery.2 maybe Sandy dig",
  ]),
  "caves-9/2/2.svx": '*begin 2\n*title "Long Pot"\n*include maze\n*end 2\n',
  "caves-9/2/maze.svx": survey(
    "maze",
    "2022.08.01",
    Array.from({ length: 60 }, (_, index) => `;QM${index + 1} C maze.2 - Side tube number ${index + 1}`),
  ),
};

export const WITHOUT_CAVERN = { QMTRACK_CAVERN: "no-such-program" };

/** Until React has taken the page over, its buttons do nothing. The footer's time turns local when it has. */
export async function ready(page: Page) {
  await page.locator("footer time").filter({ hasNotText: /UTC$/ }).waitFor();
}

export async function visit(page: Page, url: string) {
  const response = await page.goto(url);
  await ready(page);
  return response;
}

export function descriptions(page: Page) {
  return page.locator("tbody .qm-link").allTextContents();
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

export function notice(page: Page) {
  return page.getByRole("region", { name: "Saved" });
}

/** What axe finds, a sideways scroll, and targets too small for a finger, or above a laptop's list for a mouse. */
export async function faults(page: Page) {
  const layout = await page.evaluate(() => {
    const wide = [document.documentElement, ...document.querySelectorAll("dialog")].filter(
      (element) => element.scrollWidth > element.clientWidth,
    );
    const hasOnlyMouse = matchMedia("(min-width: 62rem) and (not (any-pointer: coarse))").matches;
    const ABOVE_A_LIST = ".filters, .list-summary, main:has(.qm-list) > .page-head";
    const least = (element) => (hasOnlyMouse && element.closest(ABOVE_A_LIST) ? 24 : 44);
    const small = [...document.querySelectorAll("button, input, select, nav a, .button")].filter(
      (element) => {
        const { width, height } = element.getBoundingClientRect();
        return width > 0 && Math.min(width, height) < least(element) - 0.1;
      },
    );
    return [
      ...wide.map(({ tagName }) => `${tagName} scrolls sideways`),
      ...small.map((element) => `under ${least(element)} px: ${element.outerHTML}`),
    ];
  });
  return [...layout, ...(await axeViolations(page))];
}
