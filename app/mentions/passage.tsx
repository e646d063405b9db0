import type { ReactNode } from "react";
import type { MentionWithQms, StoredMention } from "@/lib/store/queries/mentions";
import { LeadLine } from "../_qm/lead-line";

function mentionUrl({ url, file, line }: StoredMention): string {
  return url ?? `/mentions/${file.split("/").map(encodeURIComponent).join("/")}#line-${line}`;
}

/** A description's HTML is other people's, so only its text is ever shown. */
export function Passage({ mention }: { mention: StoredMention }): ReactNode {
  return (
    <div className="event passage">
      <a href={mentionUrl(mention)} rel="noreferrer">
        {mention.file}:{mention.line}
      </a>
      {mention.passage && <blockquote>{mention.passage}</blockquote>}
    </div>
  );
}

/** With `anchored`, the mentions are of one file, and `#line-12` leads to the first on that line. */
export function MentionList({
  mentions,
  anchored,
}: {
  mentions: MentionWithQms[];
  anchored?: boolean;
}): ReactNode {
  return (
    <ul className="rows panel">
      {mentions.map((mention, index) => (
        <li
          key={index}
          id={anchored && mentions[index - 1]?.line !== mention.line ? `line-${mention.line}` : undefined}
          className="activity mention"
        >
          <Passage mention={mention} />
          <div>
            {mention.qms.map((qm) => (
              <LeadLine key={qm.id} qm={qm} />
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
