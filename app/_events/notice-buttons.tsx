import type { ReactNode } from "react";

interface Props {
  /** Null where what was done cannot be undone. */
  onUndo: (() => void) | null;
  sending: boolean;
  onClose: () => void;
}

export function NoticeButtons({ onUndo, sending, onClose }: Props): ReactNode {
  return (
    <div className="notice-buttons">
      {onUndo && (
        <button className="button" aria-disabled={sending} onClick={onUndo}>
          Undo
        </button>
      )}
      <button className="button plain" onClick={onClose}>
        Close
      </button>
    </div>
  );
}
