import type { ReactNode, SubmitEvent } from "react";
import { NameField, Sheet, typedIn } from "../_events/sheet";

interface Props {
  title: string;
  button: { words: string; look: "primary" | "strong" };
  sending: boolean;
  error: ReactNode;
  onConfirm: (by: string) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A form that shows a photo, and asks only for the person's name. */
export function PhotoSheet({ button, onConfirm, children, ...sheet }: Props): ReactNode {
  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!sheet.sending) onConfirm(typedIn(event.currentTarget).by ?? "");
  }

  const buttons = (
    <button type="submit" className={`button ${button.look}`} aria-disabled={sheet.sending}>
      {button.words}
    </button>
  );
  return (
    <Sheet startAt="[type=submit]" {...{ ...sheet, buttons, onSubmit }}>
      {children}
      <NameField />
    </Sheet>
  );
}
