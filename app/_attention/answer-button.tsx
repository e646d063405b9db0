import type { ReactNode } from "react";
import { useWords } from "#words";
import { OneTapButton } from "../_events/actions";
import type { Answer } from "./answers";

/** `about` tells it from the buttons that look the same. */
export function AnswerButton({ action, about }: { action: Answer; about: string }): ReactNode {
  const words = useWords();
  return (
    <OneTapButton
      action={action}
      label={words.t("attention.answerLabel", { choice: action.answer.choice, about })}
    >
      {action.answer.choice}
    </OneTapButton>
  );
}
