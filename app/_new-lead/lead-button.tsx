"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { LeadDialog } from "./lead-dialog";

interface Props extends Omit<ComponentProps<typeof LeadDialog>, "onClose"> {
  /** Tells apart buttons that look the same. It must start with the visible text. */
  label?: string;
}

export function LeadButton({ label, ...form }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="button" aria-haspopup="dialog" aria-label={label} onClick={() => setOpen(true)}>
        Add a lead
      </button>
      {open && <LeadDialog {...form} onClose={() => setOpen(false)} />}
    </>
  );
}
