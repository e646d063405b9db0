import type { ReactNode } from "react";
import { namedFor } from "@/lib/model/qm/wording";
import type { Cave } from "@/lib/model/survey/survey";
import { isSystem } from "@/lib/model/survey/systems";
import { siteDatabase } from "@/lib/store/database/site";
import { cavesOfSystem } from "@/lib/store/queries/caves";
import { caveUrl } from "../../_site/urls";
import { getWords } from "../../_words/request";
import { rich } from "../../_words/rich";

/** The way from a cave to its system, and from a system to its caves. */
export async function SystemLinks({ cave }: { cave: Cave }): Promise<ReactNode> {
  const words = await getWords();
  if (cave.system === undefined) return null;
  const all = (await cavesOfSystem(siteDatabase(), cave.system))
    .map((each) => namedFor(each, words))
    .sort((a, b) => words.compare(a.name, b.name));
  const [system, members] = [all.find(isSystem), all.filter((each) => !isSystem(each))];
  if (!isSystem(cave))
    return (
      system && (
        <p>
          {rich(words, "cave.partOf", {
            system: system.name,
            link: (text) => <a href={caveUrl(system.id)}>{text}</a>,
          })}
        </p>
      )
    );
  return (
    <details className="quiet-caves system-caves">
      <summary>{words.t("cave.systemOf", { count: members.length })}</summary>
      <ul>
        {members.map(({ id, name }) => (
          <li key={id}>
            <a href={caveUrl(id)}>{name}</a>
          </li>
        ))}
      </ul>
    </details>
  );
}
