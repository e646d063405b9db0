import type { ReactNode } from "react";
import type { Problem } from "@/lib/base/problems/problem";

export function ProblemMessage({ problem }: { problem: Problem }): ReactNode {
  return (
    <p>
      <span className="tag" data-kind={problem.severity}>
        {problem.severity}
      </span>{" "}
      {problem.message} <code className="quiet">{problem.code}</code>
    </p>
  );
}
