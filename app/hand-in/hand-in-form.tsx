"use client";

import { type ReactNode, useState } from "react";
import { useWords } from "#words";
import { messageOf } from "@/lib/base/problems/user-error";
import type { Words } from "@/lib/base/words/words";
import { changesIn } from "@/lib/model/field/changes-file";
import { handIn, handInSummary } from "@/lib/model/field/hand-in";
import { sendChange } from "@/lib/model/field/send";

interface Report {
  summary: string;
  remarks: string[];
  failed: boolean;
}

async function reportOn(file: File, words: Words): Promise<Report> {
  try {
    const result = await handIn(
      changesIn(await file.text(), file.name, words),
      (change) => sendChange(change),
      words,
    );
    const { halt, refused, remarks } = result;
    const summary = `${file.name}: ${halt ? words.t(`handIn.halt.${halt}`) : handInSummary(result, words)}`;
    return { summary, remarks, failed: halt !== null || refused > 0 };
  } catch (error) {
    return { summary: messageOf(error), remarks: [], failed: true };
  }
}

export function HandInForm(): ReactNode {
  const words = useWords();
  const [reports, setReports] = useState<Report[]>([]);
  const [sending, setSending] = useState<string | null>(null);

  async function onChosen(input: HTMLInputElement): Promise<void> {
    for (const file of [...(input.files ?? [])]) {
      setSending(file.name);
      const report = await reportOn(file, words);
      setReports((earlier) => [...earlier, report]);
    }
    setSending(null);
    // So that the same file can be chosen again.
    input.value = "";
  }

  return (
    <>
      <label className="field">
        {words.t("handIn.files")}
        <input
          type="file"
          multiple
          disabled={sending !== null}
          onChange={(event) => void onChosen(event.currentTarget)}
        />
      </label>
      <div role="status">
        {reports.map(({ summary, remarks, failed }, index) => (
          <div key={index} className={failed ? "callout error" : "callout"}>
            <p>{summary}</p>
            {remarks.length > 0 && (
              <ul>
                {remarks.map((remark) => (
                  <li key={remark}>{remark}</li>
                ))}
              </ul>
            )}
          </div>
        ))}
        {sending && <p>{words.t("handIn.sending", { file: sending })}</p>}
      </div>
    </>
  );
}
