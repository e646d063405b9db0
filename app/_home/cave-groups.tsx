import type { ReactNode } from "react";
import { useWords } from "#words";
import { isSystem } from "@/lib/model/survey/systems";
import type { CaveSummary } from "@/lib/store/queries/caves";
import { caveUrl } from "../_site/urls";
import { CaveCard } from "./cave-card";

interface Group {
  /** Undefined for the caves that are in no system. */
  system: CaveSummary | undefined;
  caves: CaveSummary[];
  open: number;
}

export function hasQms({ open, completed }: CaveSummary): boolean {
  return open + completed > 0;
}

/** The groups that have QMs, most open QMs first. */
function groupsOf(all: CaveSummary[]): Group[] {
  const systems = all.filter(isSystem);
  const systemOf = (cave: CaveSummary): CaveSummary | undefined =>
    systems.find(({ id }) => id === cave.system);
  return [...systems, undefined]
    .flatMap((system) => {
      const parts = all.filter((cave) => systemOf(cave) === system && hasQms(cave));
      const open = parts.reduce((sum, cave) => sum + cave.open, 0);
      return parts.length > 0 ? { system, caves: parts.filter((cave) => cave !== system), open } : [];
    })
    .sort((a, b) => b.open - a.open);
}

function Cards({ caves, heading }: { caves: CaveSummary[]; heading: "h2" | "h3" }): ReactNode {
  if (caves.length === 0) return null;
  return (
    <ul className="caves">
      {caves.map((cave) => (
        <CaveCard key={cave.id} cave={cave} heading={heading} />
      ))}
    </ul>
  );
}

function GroupHead({ system, open }: Group): ReactNode {
  const words = useWords();
  if (!system) return <h2>{words.t("home.otherCaves")}</h2>;
  const isPartlyShared = system.open > 0 && system.open < open;
  return (
    <>
      <h2>
        <a href={caveUrl(system.id)}>{system.name}</a>
      </h2>
      <p className="quiet">
        {words.t(isPartlyShared ? "home.inSystemShared" : "home.inSystem", { open, shared: system.open })}
      </p>
    </>
  );
}

/** The caves that have QMs, under their systems if there are any. */
export function CaveGroups({ caves }: { caves: CaveSummary[] }): ReactNode {
  const groups = groupsOf(caves);
  if (groups.every(({ system }) => !system)) return <Cards caves={groups[0]?.caves ?? []} heading="h2" />;
  return groups.map((group) => (
    <section key={group.system?.id ?? ""} className="cave-group">
      <div className="cave-group-head">
        <GroupHead {...group} />
      </div>
      <Cards caves={group.caves} heading="h3" />
    </section>
  ));
}
