import type { ReactNode } from "react";
import { EmptyState } from "./empty-state";

export function NoQmsYet(): ReactNode {
  return (
    <EmptyState title="No QMs yet">
      <p>Note a lead in a comment inside its survey. It appears here when the file is saved.</p>
      <pre>;QM1 A deeprift.12 - p20 in the floor</pre>
      <p>
        If the files already hold QMs, see <a href="/problems">what could not be read</a>.
      </p>
    </EmptyState>
  );
}
