import { changesTo, changeTo, newLead } from "../../../lib/model/field/queue";
import { synchronise } from "../../../lib/model/field/send";
import { answerChange } from "../../../lib/tracking/field/receive";

/** The field page's queue and sending, with the queue in memory and the copy taken straight from the database. */
export async function phone(camp, by, day = "2031-08-01") {
  const self = {
    queued: [],
    copy: await camp.list(),
    queue: {
      read: async () => self.queued,
      update: async (revise) => void (self.queued = revise(self.queued)),
    },
    /** `lead` is a QM's name in the copy, or the change that added it. */
    make(lead, deed) {
      const qm = typeof lead === "string" ? self.copy.find(({ name }) => name === lead) : null;
      const ref = qm ? { id: qm.id } : lead.lead;
      const seen = { lead: ref, about: qm?.name ?? lead.about, basedOn: qm?.latestEvent ?? null };
      return keep(changeTo({ ...seen, earlier: changesTo(ref, self.queued) }, deed, { by, day }));
    },
    add: (deed) => keep(newLead({ type: "add", cave: "", survey: "rift", grade: "B", ...deed }, { by, day })),
    deliver: (change) => answerChange(camp.db, JSON.parse(JSON.stringify(change))),
    sync: (send = self.deliver, getsCopy = true) =>
      synchronise(self.queue, send, async () => {
        if (!getsCopy) return "no-answer";
        self.copy = await camp.list();
        return null;
      }),
  };
  function keep(change) {
    self.queued = [...self.queued, { change }];
    return change;
  }
  return self;
}
