"use client";

import { type ReactNode, useState } from "react";
import { messageOf } from "@/lib/base/problems/user-error";
import { changesIn } from "@/lib/model/field/changes-file";
import { handIn, handInSummary } from "@/lib/model/field/hand-in";
import { type Halt, sendChange } from "@/lib/model/field/send";

const HALTS: Record<Halt, string> = {
  "no-answer": "The server stopped answering. Check the Wi-Fi, and choose the file again.",
  "signed-out": "You are not signed in. Sign in, and choose the file again.",
};

interface Report {
  summary: string;
  remarks: string[];
  failed: boolean;
}

async function reportOn(file: File): Promise<Report> {
  try {
    const result = await handIn(changesIn(await file.text(), file.name), (change) => sendChange(change));
    const { halt, refused, remarks } = result;
    const summary = `${file.name}: ${halt ? HALTS[halt] : handInSummary(result)}`;
    return { summary, remarks, failed: halt !== null || refused > 0 };
  } catch (error) {
    return { summary: messageOf(error), remarks: [], failed: true };
  }
}

export function HandInForm(): ReactNode {
  const [reports, setReports] = useState<Report[]>([]);
  const [sending, setSending] = useState<string | null>(null);

  async function onChosen(input: HTMLInputElement): Promise<void> {
    for (const file of [...(input.files ?? [])]) {
      setSending(file.name);
      const report = await reportOn(file);
      setReports((earlier) => [...earlier, report]);
    }
    setSending(null);
    // So that the same file can be chosen again.
    input.value = "";
  }

  return (
    <>
      <label className="field">
        Files of changes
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
        {sending && <p>Sending {sending}…</p>}
      </div>
    </>
  );
}
