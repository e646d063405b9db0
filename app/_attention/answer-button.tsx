import type { ReactNode } from "react";
import { OneTapButton } from "../_events/actions";
import type { Answer } from "./answers";

/** `about` tells it from the buttons that look the same. */
export function AnswerButton({ action, about }: { action: Answer; about: string }): ReactNode {
  return (
    <OneTapButton action={action} label={`${action.answer.choice}: ${about}`}>
      {action.answer.choice}
    </OneTapButton>
  );
}
