import type { Words } from "../../base/words/words";
import type { Suggestion } from "./qm";

/** Why a QM is probably pushed, in the reader's language. */
export function reasonText({ reason }: Pick<Suggestion, "reason">, words: Words): string {
  if (typeof reason === "string") return reason;
  const sentences = reason.map(({ code, values }) =>
    words.t(code, { ...values, date: words.date(String(values?.date ?? "")) }),
  );
  return sentences.join(" ");
}
