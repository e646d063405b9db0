import { markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { caveText } from "../../model/qm/wording";
import { type CaveContents, cavePage } from "../page-parts/cave-page";
import { utcTime } from "../page-parts/utc-time";

export interface OfflineCopy extends CaveContents {
  made: Date;
}

/** One cave in one file, which asks for nothing else. */
export function offlinePage({ made, ...contents }: OfflineCopy, words: Words): string {
  return cavePage(
    contents,
    {
      title: words.t("offline.title", { cave: caveText(contents.cave, words) }),
      intro: markup`<p>${words.t("offline.made", { time: utcTime(made, words) })}</p>`,
      withoutScript: words.t("offline.withoutScript"),
    },
    words,
  );
}
