import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import type { Cave } from "@/lib/model/survey/survey";
import { isSystem } from "@/lib/model/survey/systems";
import { siteDatabase } from "@/lib/store/database/site";
import { cavesOfSystem } from "@/lib/store/queries/caves";
import { caveUrl } from "../../_site/urls";

/** The way from a cave to its system, and from a system to its caves. */
export async function SystemLinks({ cave }: { cave: Cave }): Promise<ReactNode> {
  if (cave.system === undefined) return null;
  const all = await cavesOfSystem(siteDatabase(), cave.system);
  const [system, members] = [all.find(isSystem), all.filter((each) => !isSystem(each))];
  if (!isSystem(cave))
    return (
      system && (
        <p>
          Part of <a href={caveUrl(system.id)}>{system.name}</a>
        </p>
      )
    );
  return (
    <details className="quiet-caves system-caves">
      <summary>A system of {counted(members.length, "cave")}</summary>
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
