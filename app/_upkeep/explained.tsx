import type { ReactNode } from "react";
import { useWords } from "#words";

/** What a command says, which is always English, after what it means for a reader of another language. */
export function Explained({ meaning, output }: { meaning: string; output: string }): ReactNode {
  if (useWords().language === "en") return output;
  return (
    <>
      {meaning}{" "}
      <samp className="explained" lang="en" translate="no">
        {output}
      </samp>
    </>
  );
}
