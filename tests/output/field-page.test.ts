import { describe, expect, test } from "vitest";
import { english } from "../../lib/base/languages/catalogues";
import { changeTo, goingWith, newLead } from "../../lib/model/field/queue";
import { asSeen, shownLeads } from "../../lib/output/field/shown-leads";
import { copyAge } from "../../lib/output/field/wording";
import { pathTo, pathTree } from "../../lib/output/page-parts/path-tree";

const MAKER = { by: "Ida", day: "2031-08-01" };
const SLOT = {
  type: "add",
  cave: "pot",
  survey: "rift",
  nearestStation: "rift.2",
  grade: "B",
  description: "Slot",
};

function copyOf(...ids) {
  const leads = ids.map((id) => ({
    qm: {
      id,
      cave: "pot",
      survey: "rift",
      name: "QM1",
      status: "open",
      grade: "A",
      nearestStation: "rift.2",
      description: "Pitch",
      latestEvent: `${id}-found`,
    },
    whereabouts: { depth: 30 },
    wayEnd: 4,
  }));
  return { caves: [{ id: "pot", caves: ["pot"], leads }] };
}

describe("a phone's changes over its copy", () => {
  const [pitch] = shownLeads(copyOf("a"), [], english());
  const tick = changeTo(asSeen(pitch, english()), { type: "tick", outcome: "dead-end" }, MAKER);

  test("a tick shows at once, unless it was refused", () => {
    expect(tick.basedOn).toBe("a-found");
    expect(shownLeads(copyOf("a"), [{ change: tick }], english())[0].qm.status).toBe("completed");
    expect(shownLeads(copyOf("a"), [{ change: tick, refusal: "no" }], english())[0].qm.status).toBe("open");
  });

  test("a new lead takes the place of another at its station, and is listed once when the copy has it", () => {
    const change = newLead(SLOT, MAKER);
    expect(shownLeads(copyOf("a"), [{ change }], english())[0]).toMatchObject({
      qm: { description: "Slot" },
      wayEnd: 4,
    });
    const sent = [{ change, confirmation: { qmId: "b" } }];
    expect(shownLeads(copyOf("a", "b"), sent, english()).map(({ qm }) => qm.id)).toEqual(["a", "b"]);
  });

  test("taking back a new lead takes the changes to it, and nothing that the server has", () => {
    const add = { change: newLead(SLOT, MAKER) };
    const note = {
      change: changeTo(
        asSeen(shownLeads(copyOf(), [add], english())[0], english()),
        { type: "note", note: "Wet" },
        MAKER,
      ),
    };
    expect(goingWith(add.change.id, [add, { change: tick }, note])).toEqual([add, note]);
    expect(goingWith(add.change.id, [{ ...add, confirmation: { qmId: "b" } }, note])).toEqual([]);
  });
});

test.each([
  [0.01, "Copy under a minute old"],
  [5, "Copy 5 hours old"],
  [75, "Copy 3 days old"],
  [-2, "Copy of 2031-08-01 09:30 UTC"],
])("on a phone that thinks it is 2001, a copy of %s hours ago is: %s", (hours, age) => {
  const checked = { byPhone: Date.UTC(2001, 0), byServer: Date.UTC(2031, 7, 1, 9, 30) };
  expect(copyAge(checked, checked.byPhone + hours * 3_600_000, english())).toBe(age);
});

test("ways share their beginnings, and each is read back whole", () => {
  const paths = [["a", "b", "c"], [], ["a", "b", "d"], ["d", "b"]];
  const { tree, ends } = pathTree(paths);
  expect(tree).toHaveLength(6);
  expect(ends.map((end) => pathTo(tree, end))).toEqual(paths);
});
