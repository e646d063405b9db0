import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Advice } from "@/lib/store/queries/geometry";

export function PositionsAdvice({ advice }: { advice: Advice }): ReactNode {
  const words = useWords();
  return (
    <>
      {words.say(advice)}{" "}
      {advice.quoted && (
        <samp lang="en" translate="no">
          {advice.quoted}
        </samp>
      )}
    </>
  );
}
