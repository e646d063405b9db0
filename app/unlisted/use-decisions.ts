import { useRouter } from "next/navigation";
import { startTransition, useOptimistic, useRef, useState } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import type { RemarkDecision } from "@/lib/model/history/remark-decision";
import type { PossibleLead } from "@/lib/store/queries/unlisted";
import { type Fields, type Sender, usePost } from "../_events/use-post";

export interface Decision {
  type: RemarkDecision["type"];
  lead: PossibleLead;
}

/** A decision that was saved, with the lead that it added. */
export interface Done extends Decision {
  by: string | undefined;
  qm?: TrackedQm | null;
  addEvent?: string | null;
}

interface Decisions extends Omit<Sender, "send"> {
  /** Without those just decided on, which leave before the server has sent the list again. */
  shown: PossibleLead[];
  /** The newest that has not been undone. */
  last: Done | undefined;
  decide: (decision: Decision, fields: Fields) => Promise<void>;
  /** Null where there is nothing that can be undone. */
  undo: (() => void) | null;
  forget: () => void;
}

function urlOf({ id }: PossibleLead): string {
  return `/api/unlisted/${encodeURIComponent(id)}`;
}

function undoing({ type, lead, qm, addEvent, by }: Done): [url: string, fields: Fields] | null {
  if (type !== "accept") return [urlOf(lead), { type: type === "dismiss" ? "bring-back" : "dismiss", by }];
  return qm && addEvent ? [`/api/qms/${qm.id}/events`, { type: "undo", undoes: addEvent, by }] : null;
}

/** Sends decisions, and undoes them newest first. `moveTo` gets the row that comes next, or that has come back. */
export function useDecisions(leads: PossibleLead[], moveTo: (id: string | undefined) => void): Decisions {
  const router = useRouter();
  const [shown, hide] = useOptimistic(leads, (all, id: string) => all.filter((lead) => lead.id !== id));
  const [done, setDone] = useState<Done[]>([]);
  const afterwards = useRef<(saved: Pick<Done, "qm" | "addEvent">) => void>(null);
  const { send, sending, error, clearError } = usePost("", (saved) => afterwards.current?.(saved));

  async function decide(decision: Decision, fields: Fields): Promise<void> {
    if (sending) return;
    const { lead, type } = decision;
    const place = shown.findIndex(({ id }) => id === lead.id);
    afterwards.current = (saved) => {
      setDone([...done, { ...decision, ...saved, by: fields.by }]);
      moveTo((shown[place + 1] ?? shown[place - 1])?.id);
      startTransition(() => {
        hide(lead.id);
        router.refresh();
      });
    };
    await send({ ...fields, type }, urlOf(lead));
  }

  const last = done.at(-1);
  const request = last && undoing(last);
  function undo(): void {
    if (sending || !request) return;
    afterwards.current = () => {
      setDone(done.slice(0, -1));
      moveTo(last.lead.id);
      router.refresh();
    };
    void send(request[1], request[0]);
  }

  function forget(): void {
    setDone([]);
    clearError();
  }
  return { shown, last, decide, undo: request ? undo : null, forget, sending, error, clearError };
}
