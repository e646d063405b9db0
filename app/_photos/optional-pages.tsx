"use client";

import { type ReactNode, useState } from "react";

interface Props {
  /** The button's words while the pages are left out, and while they are in. */
  offer: string;
  withdrawal: string;
  children: ReactNode;
}

/** Pages that are neither loaded nor printed until someone asks. */
export function OptionalPages({ offer, withdrawal, children }: Props): ReactNode {
  const [wanted, setWanted] = useState(false);
  return (
    <>
      <p className="optional-pages">
        <button className="button" onClick={() => setWanted(!wanted)}>
          {wanted ? withdrawal : offer}
        </button>
      </p>
      {wanted && children}
    </>
  );
}
