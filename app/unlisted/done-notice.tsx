import type { ReactNode } from "react";
import { clip } from "@/lib/base/text/lines";
import { qmLabel } from "@/lib/model/qm/wording";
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

interface Props {
  done: Done | undefined;
  error: ReactNode;
  onUndo: (() => void) | null;
  onClose: () => void;
}

/** It leaves the focus on the next row, so a screen reader hears of it through the live region. */
export function DoneNotice({ done, error, onUndo, onClose }: Props): ReactNode {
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
          <div className="notice-buttons">
            {onUndo && (
              <button className="button" aria-keyshortcuts="u" onClick={onUndo}>
                Undo
              </button>
            )}
            <button className="button plain" onClick={onClose}>
              Close
            </button>
          </div>
        </section>
      )}
    </div>
  );
}
