import type { ComponentProps, ReactNode } from "react";
import { clip } from "@/lib/base/text/lines";
import { qmLabel } from "@/lib/model/qm/wording";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
import { NoticeButtons } from "../_events/notice-buttons";
import { qmUrl } from "../_site/urls";
import type { Done } from "./use-decisions";
import { rich } from "../_words/rich";

const LONGEST_QUOTE = 40;

function whatHappened({ type, lead, qm }: Done, words: Words): ReactNode {
  if (qm) return rich(words, "unlisted.added", { lead: () => <a href={qmUrl(qm.id)}>{qmLabel(qm)}</a> });
  const remark = clip(lead.sentence, LONGEST_QUOTE);
  return words.t(type === "dismiss" ? "unlisted.wasDismissed" : "unlisted.wasBroughtBack", { remark });
}

interface Props extends ComponentProps<typeof NoticeButtons> {
  done: Done | undefined;
  error: ReactNode;
}

/** It leaves the focus on the next row, so a screen reader hears of it through the live region. */
export function DoneNotice({ done, error, ...buttons }: Props): ReactNode {
  const words = useWords();
  return (
    <div aria-live="polite">
      {(done || error) && (
        <section
          className="notice"
          aria-label={error ? words.t("unlisted.notSaved") : words.t("event.saved")}
        >
          <div>
            {error && (
              <p>
                <strong>{error}</strong>
              </p>
            )}
            {done && <p>{whatHappened(done, words)}</p>}
          </div>
          <NoticeButtons {...buttons} />
        </section>
      )}
    </div>
  );
}
