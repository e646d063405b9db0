import type { ReactNode } from "react";
import { useWords } from "#words";

interface Props {
  /** Null where what was done cannot be undone. */
  onUndo: (() => void) | null;
  sending: boolean;
  onClose: () => void;
}

export function NoticeButtons({ onUndo, sending, onClose }: Props): ReactNode {
  const words = useWords();
  return (
    <div className="notice-buttons">
      {onUndo && (
        <button className="button" aria-disabled={sending} onClick={onUndo}>
          {words.t("form.button.undo")}
        </button>
      )}
      <button className="button plain" onClick={onClose}>
        {words.t("form.close")}
      </button>
    </div>
  );
}
