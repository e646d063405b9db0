import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import type { LoadedSheet } from "./load-sheet";

/** What the address names and the database lacks. `children` follow the leads that are missing. */
export function UnknownPicks({ sheet, children }: { sheet: LoadedSheet; children?: ReactNode }): ReactNode {
  const { unknown, unknownTrip } = sheet;
  return (
    <>
      {unknownTrip !== null && <p className="callout error">No trip is saved as {unknownTrip}.</p>}
      {unknown.length > 0 && (
        <p className="callout error">
          {counted(unknown.length, "picked lead")} could not be found: {unknown.join(", ")}. {children}
        </p>
      )}
    </>
  );
}
