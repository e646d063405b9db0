"use client";

import type { ReactNode } from "react";
import { EmptyState } from "./_site/empty-state";

export default function ErrorPage({
  error,
  retry,
}: {
  error: { digest?: string };
  retry: () => void;
}): ReactNode {
  return (
    <EmptyState heading="h1" title="This page could not be shown">
      <p>
        Saved ticks and notes are safe. If it happens again, tell whoever runs the server: its log gives the
        cause
        {error.digest && `, under the number ${error.digest}`}.
      </p>
      <button className="button primary" onClick={retry}>
        Try again
      </button>
    </EmptyState>
  );
}
