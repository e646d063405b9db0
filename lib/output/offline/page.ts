import { markup } from "../../base/markup";
import { type CaveContents, cavePage } from "../page-parts/cave-page";

export interface OfflineCopy extends CaveContents {
  made: Date;
}

/** One cave in one file, which asks for nothing else. */
export function offlinePage({ made, ...contents }: OfflineCopy): string {
  return cavePage(contents, {
    subject: "offline copy",
    intro: markup`<p>Offline copy, made ${made.toISOString().slice(0, 16).replace("T", " ")} UTC. It does not update.</p>`,
    withoutScript: "To search, filter and zoom, open this file in a web browser.",
  });
}
