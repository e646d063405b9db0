import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmptyState } from "./_site/empty-state";

export const metadata: Metadata = { title: "Not found" };

export default function NotFound(): ReactNode {
  return (
    <EmptyState heading="h1" title="This way does not go">
      <p>There is no cave, QM or page at this address. A cave may have been renamed.</p>
      <p className="button-row">
        <a className="button primary" href="/">
          Go to the caves
        </a>
        <a className="button" href="/qms?status=all">
          Search all QMs
        </a>
      </p>
    </EmptyState>
  );
}
