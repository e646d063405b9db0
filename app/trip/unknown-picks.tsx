import type { ReactNode } from "react";
import { useWords } from "#words";
import type { LoadedSheet } from "./load-sheet";

/** What the address names and the database lacks. `children` follow the leads that are missing. */
export function UnknownPicks({ sheet, children }: { sheet: LoadedSheet; children?: ReactNode }): ReactNode {
  const words = useWords();
  const { unknown, unknownTrip } = sheet;
  return (
    <>
      {unknownTrip !== null && (
        <p className="callout error">{words.t("trip.unknownTrip", { id: unknownTrip })}</p>
      )}
      {unknown.length > 0 && (
        <p className="callout error">
          {words.t("trip.unknownPicks", { count: unknown.length, ids: unknown.join(", ") })} {children}
        </p>
      )}
    </>
  );
}
