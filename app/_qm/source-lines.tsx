import type { ReactNode } from "react";
import type { Excerpt } from "@/lib/model/qm/qm";

export function SourceLines({ excerpt, marked }: { excerpt: Excerpt; marked?: number }): ReactNode {
  return (
    <div className="source">
      {excerpt.lines.map((text, index) => {
        const line = excerpt.firstLine + index;
        return (
          <div key={line} aria-current={line === marked ? "true" : undefined}>
            <span>{line}</span>
            <code>{text}</code>
          </div>
        );
      })}
    </div>
  );
}
