import type { ReactNode } from "react";
import { mentionsOfQm } from "@/lib/store/queries/mentions";
import { siteDatabase } from "@/lib/store/database/site";
import { getWords } from "../../_words/request";
import { Passage } from "../../mentions/passage";

export async function Mentions({ qmId }: { qmId: string }): Promise<ReactNode> {
  const words = await getWords();
  const mentions = await mentionsOfQm(siteDatabase(), qmId);
  if (mentions.length === 0) return null;
  return (
    <section>
      <h2>{words.t("lead.inDescriptions")}</h2>
      <ul className="rows panel">
        {mentions.map((mention) => (
          <li key={`${mention.file}:${mention.line}`}>
            <Passage mention={mention} />
          </li>
        ))}
      </ul>
    </section>
  );
}
