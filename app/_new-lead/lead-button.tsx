"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { useWords } from "#words";
import { usePost } from "../_events/use-post";
import { qmUrl } from "../_site/urls";
import { LeadDialog } from "./lead-dialog";

type Form = Omit<ComponentProps<typeof LeadDialog>, "sender">;

function NewLeadForm(form: Form): ReactNode {
  const sender = usePost<{ id: string }>("/api/qms", ({ id }) => location.assign(qmUrl(id)));
  return <LeadDialog {...form} sender={sender} />;
}

export function LeadButton(form: Omit<Form, "onClose">): ReactNode {
  const words = useWords();
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {words.t("newLead.add")}
      </button>
      {open && <NewLeadForm {...form} onClose={() => setOpen(false)} />}
    </>
  );
}
