import type { ReactNode } from "react";
import { countAttention } from "@/lib/store/queries/attention";
import { countStaleMentions } from "@/lib/store/queries/mentions";
import { countPending } from "@/lib/store/queries/pending";
import { countProblems } from "@/lib/store/queries/problems";
import { siteDatabase } from "@/lib/store/database/site";
import { countSuggestions } from "@/lib/store/queries/suggestions";
import { countUnlisted } from "@/lib/store/queries/unlisted";
import type { Code } from "@/lib/base/words/phrase";
import { LinkChips } from "../_site/link-chips";
import { UPKEEP_PAGES, type UpkeepPath } from "./pages";
import { getWords } from "../_words/request";

/** A page with a null count does not apply to this repository. */
const COUNTS: Record<UpkeepPath, (db: ReturnType<typeof siteDatabase>) => Promise<number | null>> = {
  "/attention": countAttention,
  "/review": countSuggestions,
  "/write-back": countPending,
  "/problems": countProblems,
  "/unlisted": countUnlisted,
  "/mentions": countStaleMentions,
};

/** The heading of an upkeep page, under the way to the others. */
export async function UpkeepHead({ path, lede }: { path: UpkeepPath; lede?: Code }): Promise<ReactNode> {
  const words = await getWords();
  const tabs = await Promise.all(
    (Object.keys(UPKEEP_PAGES) as UpkeepPath[]).map(async (href) => {
      const count = await COUNTS[href](siteDatabase());
      return count === null
        ? []
        : { href, label: words.t(UPKEEP_PAGES[href]), count, current: href === path };
    }),
  );
  return (
    <>
      <LinkChips label={words.t("site.upkeep")} look="tabs" chips={tabs.flat()} />
      <div className="page-head">
        <h1>{words.t(UPKEEP_PAGES[path])}</h1>
        {lede && <p>{words.t(lede)}</p>}
      </div>
    </>
  );
}
