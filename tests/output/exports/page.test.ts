import { parse } from "parse5";
import { expect, test } from "vitest";
import { english } from "../../../lib/base/languages/catalogues";
import { qmPage } from "../../../lib/output/exports/page";
import { parseFilter } from "../../../lib/model/filters/filter";
import { GRADE_MEANINGS } from "../../../lib/model/qm/grades";
import { lead } from "./lead";

const OPTIONS = { caves: [{ id: "4810-1", name: "Föhnloch" }], grades: GRADE_MEANINGS };

const descendants = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);
const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;
const textOf = (node) =>
  descendants(node)
    .map((child) => child.value ?? "")
    .join("");

function page(qms, options = {}) {
  const nodes = descendants(parse(qmPage(qms, { ...OPTIONS, ...options }, english())));
  const all = (name) => nodes.filter((node) => node.tagName === name || attribute(node, "class") === name);
  return { nodes, all, texts: (name) => all(name).map(textOf) };
}

test("lists outstanding QMs, then completed ones, by area or survey", () => {
  const { nodes, texts } = page([
    lead({
      status: "completed",
      outcome: "pushed",
      completion: "Goes",
      typed: { resolutionStation: "far.1" },
    }),
    lead({ survey: "rift10" }),
    lead({ area: "Attic" }),
    lead({ survey: "rift2" }),
  ]);
  expect(nodes.filter((node) => /^h\d$/.test(node.tagName)).map(textOf)).toEqual([
    "Föhnloch 4810-1",
    "Outstanding 3",
    "Attic",
    "rift2",
    "rift10",
    "Completed 1",
    "4810.1.rift",
    "Grades",
  ]);
  expect(["outcome", "resolution", "completion"].flatMap(texts)).toEqual(["Pushed", "far.1", "Goes"]);
});

test("gives every QM an anchor of its own", () => {
  const { all } = page([lead(), lead(), lead({ name: "C2000-204-44" }), lead({ survey: "4810.1.sump" })]);
  const ids = all("qm").map((node) => attribute(node, "id"));
  expect(ids).toEqual(["4810.1.rift.QM1", "4810.1.rift.QM1~2", "C2000-204-44", "4810.1.sump.QM1"]);
  expect(all("name").map((node) => attribute(node, "href"))).toEqual(ids.map((id) => `#${id}`));
});

test("has a section for each of several caves", () => {
  const { texts } = page([lead({ cave: "4810-12" }), lead()]);
  expect(texts("cave-heading")).toEqual(["Föhnloch 4810-1", "4810-12"]);
});

test("explains the grades that it shows", () => {
  const { texts } = page([lead({ grade: "Z" }), lead({ grade: "B" })], { grades: { A: "Go", B: "Maybe" } });
  expect(texts("dd")).toEqual(["Maybe", "Not a known grade"]);
});

test("names the cave and the filters even when nothing matches", () => {
  const { texts } = page([], { filter: parseFilter({ cave: "4810-1", grade: "a", year: "2020" }) });
  expect(texts("header")[0]).toMatch(/Föhnloch.*No QMs match.*grade A; year 2020/s);
});

test("keeps text as text in every field", () => {
  const fill = (text) =>
    page(
      [
        lead({
          ...Object.fromEntries(
            ["cave", "survey", "name", "grade", "description", "area", "completion"].map((key) => [
              key,
              text,
            ]),
          ),
          status: "completed",
          attributes: { [text]: text },
          typed: { nearestStation: text, resolutionStation: text },
        }),
      ],
      { caves: [], grades: { [text]: text }, filter: parseFilter({ q: text }) },
    );
  const shape = ({ nodes }) => nodes.map((node) => [node.nodeName, node.attrs?.map(({ name }) => name)]);
  const odd = `</title>"'><i x="&amp;\r\n`;
  const filled = fill(odd);
  expect(shape(filled)).toEqual(shape(fill("plain")));
  for (const field of [
    "name",
    "description",
    "area",
    "survey",
    "station",
    "resolution",
    "completion",
    "value",
  ]) {
    expect(filled.texts(field)).toEqual([odd]);
  }
});
