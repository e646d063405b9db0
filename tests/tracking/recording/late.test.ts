import { expect, test } from "vitest";
import { FORMATS, PITCH } from "../../git/formats";
import { expedition } from "../../support/expedition";

// In a list, a row that is rewritten is a new lead.
test.each(FORMATS.filter(({ name }) => name !== "qm.csv"))(
  "$name: a late tick on a lead that was rewritten meanwhile needs confirming",
  async ({ file, open }) => {
    const camp = await expedition({ [file]: open });
    const { id, latestEvent } = (await camp.list()).find(({ description }) => description === PITCH);
    await camp.save(file, open.replace(PITCH, "boulder choke"));
    const tick = async (basedOn) => (await camp.post(id, { type: "tick", outcome: "dead-end", basedOn })).qm;

    const late = await tick(latestEvent);
    expect(late).toMatchObject({ description: "boulder choke", pending: "line-changed" });
    expect(await tick(late.latestEvent)).toMatchObject({ status: "completed", pending: "ready" });
  },
);
