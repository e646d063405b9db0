import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { buildProgram } from "../../lib/cli/main";
import { FILTER_NAMES } from "../../lib/model/filters/filter";
import { SORT_KEYS } from "../../lib/model/filters/sort";
import { PROBLEM_CODES } from "../../lib/base/problems/codes";
import { siteRoutes } from "../support/routes";

const read = (file) => readFileSync(file, "utf8");
const PAGES = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const names = (text, name) => new RegExp(`(?<![\\w-])${name.replace(/[.?]/g, "\\$&")}(?![\\w-])`).test(text);
const unnamed = (text, wanted) => wanted.filter((name) => !names(text, name));

test("each command has a section that names all its flags", () => {
  const sections = read("docs/commands.md").split(/^## /m);
  const filters = sections.find((section) => section.startsWith("Filters"));
  const missing = buildProgram().commands.flatMap((command) => {
    const section = sections.find((each) => names(each.split("\n")[0], command.name()));
    const flags = command.options.map(({ long }) => long);
    if (!section) return [command.name()];
    return unnamed(command.name() === "list" ? section + filters : section, flags).map(
      (flag) => `${command.name()} ${flag}`,
    );
  });
  expect(missing).toEqual([]);
});

test("the API page names every route, filter and sort", () => {
  const api = read("docs/api.md");
  const shape = (route) => route.replace(/:\w+|<\w+>/g, ":").replace(/(.)\/$/, "$1");
  const documented = [...api.matchAll(/`(?:[A-Z]+ )?(\/[^`?\s]*)/g)].map(([, route]) => shape(route));
  expect(
    [...siteRoutes(), "/login", "/logout"].filter((route) => !documented.includes(shape(route))),
  ).toEqual([]);
  expect(
    unnamed(
      api,
      [...FILTER_NAMES, ...SORT_KEYS].map((name) => `\`${name}\``),
    ),
  ).toEqual([]);
});

test("the problems page gives every code with its severity, and no other", () => {
  const rows = [...read("docs/problems.md").matchAll(/^\| `([\w-]+)` +\| (error|warning|note) /gm)];
  expect(Object.fromEntries(rows.map(([, code, severity]) => [code, severity]))).toEqual(PROBLEM_CODES);
});

test("the configuration page names every environment variable", () => {
  const sources = readdirSync("lib", { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const used = new Set(sources.flatMap((file) => read(join("lib", file)).match(/QMTRACK_[A-Z]+/g) ?? []));
  // `serve` sets this one for its own worker.
  used.delete("QMTRACK_REPOSITORY");
  expect(unnamed(read("docs/configuration.md"), ["DATABASE_URL", ...used])).toEqual([]);
});

test("the README lists every page, and every link leads somewhere", () => {
  expect(PAGES.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
  const anchors = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["README.md", ...PAGES].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(target) && (!anchor || anchors(target).includes(anchor)) ? [] : [`${page} ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
