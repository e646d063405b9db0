"use client";

import type { ReactNode } from "react";
import { useWords } from "#words";

export function PrintButton(): ReactNode {
  const words = useWords();
  return (
    <button type="button" className="button primary" onClick={() => window.print()}>
      {words.t("trip.print")}
    </button>
  );
}
