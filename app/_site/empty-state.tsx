import type { ReactNode } from "react";

interface Props {
  title: string;
  /** `h1` where this is all that the page holds. */
  heading?: "h1" | "h2";
  /** What to do next. */
  children: ReactNode;
}

export function EmptyState({ title, heading: Heading = "h2", children }: Props): ReactNode {
  return (
    <div className="empty">
      <Heading>{title}</Heading>
      {children}
    </div>
  );
}
