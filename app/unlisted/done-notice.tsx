import type { ComponentProps, ReactNode } from "react";
import { clip } from "@/lib/base/text/lines";
import { qmLabel } from "@/lib/model/qm/wording";
import { NoticeButtons } from "../_events/notice-buttons";
import { qmUrl } from "../_site/urls";
import type { Done } from "./use-decisions";

const LONGEST_QUOTE = 40;

function whatHappened({ type, lead, qm }: Done): ReactNode {
  if (qm)
    return (
      <>
        Added as <a href={qmUrl(qm.id)}>{qmLabel(qm)}</a>.
      </>
    );
  return `${type === "dismiss" ? "Dismissed" : "Brought back"}: “${clip(lead.sentence, LONGEST_QUOTE)}”`;
}

interface Props extends ComponentProps<typeof NoticeButtons> {
  done: Done | undefined;
  error: ReactNode;
}

/** It leaves the focus on the next row, so a screen reader hears of it through the live region. */
export function DoneNotice({ done, error, ...buttons }: Props): ReactNode {
  return (
    <div aria-live="polite">
      {(done || error) && (
        <section className="notice" aria-label={error ? "Not saved" : "Saved"}>
          <div>
            {error && (
              <p>
                <strong>{error}</strong>
              </p>
            )}
            {done && <p>{whatHappened(done)}</p>}
          </div>
          <NoticeButtons {...buttons} />
        </section>
      )}
    </div>
  );
}
