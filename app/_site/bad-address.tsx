import type { ReactNode } from "react";
import { EmptyState } from "./empty-state";

export function BadAddress({ error, path }: { error: Error; path: string }): ReactNode {
  return (
    <EmptyState title="This address has a mistake in it">
      <p role="alert">The {error.message}.</p>
      <a className="button" href={path}>
        Show the whole list
      </a>
    </EmptyState>
  );
}
