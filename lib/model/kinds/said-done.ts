import { has } from "../../base/text/word-lists";
import type { Qm } from "../qm/qm";
import { isDenied, plain, vocabulary } from "./vocabulary";

/** Whether a lead's own description says that somebody has since been there. It is only a reason to look. */
export function saysItIsDone({ description }: Pick<Qm, "description">): boolean {
  const text = plain(description);
  const { done, notDone } = vocabulary();
  const claims = [...text.matchAll(done)].filter(
    ({ index, 0: words }) => !isDenied(text, index, index + words.length),
  );
  return claims.length > 0 && !has(text, notDone);
}
