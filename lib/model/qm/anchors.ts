import type { Qm } from "./qm";

/** `QM3` starts again in each survey; any other name, such as `C2000-204-44`, stands alone in its cave. */
function fullName({ survey, name }: Qm): string {
  return survey && /^QM/i.test(name) ? `${survey}.${name}` : name;
}

/** Gives each QM of one page its anchor. A name that comes again gets `~2`, `~3` and so on. */
export function anchorGiver(): (qm: Qm) => string {
  const uses = new Map<string, number>();
  return (qm) => {
    const anchor = fullName(qm).replace(/[\s~]/g, "_") || "QM";
    const use = (uses.get(anchor) ?? 0) + 1;
    uses.set(anchor, use);
    return use === 1 ? anchor : `${anchor}~${use}`;
  };
}
