import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Problem } from "@/lib/base/problems/problem";
import { doubtText } from "@/lib/model/history/doubt-text";
import { Explained } from "../_upkeep/explained";

export function ProblemMessage({ problem: { code, severity, message } }: { problem: Problem }): ReactNode {
  const words = useWords();
  const worded = code === "doubtful-match" ? doubtText(message, words) : message;
  return (
    <p>
      <span className="tag" data-kind={severity}>
        {words.t(`problems.severity.${severity}`)}
      </span>{" "}
      {worded === message ? <Explained meaning={words.t(`problem.${code}`)} output={message} /> : worded}{" "}
      <code className="quiet">{code}</code>
    </p>
  );
}
