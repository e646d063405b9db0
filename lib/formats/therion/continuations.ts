import { appendTo } from "../../base/append-to";
import { joinNames, reversed } from "../../model/survey/names";
import type { StationName } from "./names";
import type { Note, PointNote, Scrap } from "./parsed";
import type { Project } from "./project";
import { byRecord } from "./ticked";

/** A row of Therion's own list, or one that was and is now marked as done. */
export interface Continuation extends Pick<Note, "comment" | "explored" | "attributes"> {
  /** The commands that flag it; several only for a station. */
  notes: [Note, ...Note[]];
  scope: string;
  station: StationName | null;
  known: boolean;
  flags: ReadonlySet<string>;
  drawn?: { scrap: Scrap; point: PointNote };
}

/** A drawing may be input above the survey that it shows; its lead belongs with its station. */
export function surveyOf({ station, known, scope }: Continuation): string {
  return station && known ? station.survey : scope;
}

export function hasLeads({ points, notes }: Project): boolean {
  return points.length > 0 || notes.some(({ note }) => note.flags.has("continuation"));
}

/** Which surveys a thconfig's `select` and `unselect` leave. Those that name maps have no bearing. */
function selector({ selections, surveys, prefix }: Project): (survey: string) => boolean {
  const rules = selections
    .map((rule) => ({ ...rule, name: joinNames(prefix, reversed(rule.name.replace("@", "."))) }))
    .filter(({ name }) => surveys.has(name));
  return (survey) =>
    rules.findLast(({ name, recursive }) => survey === name || (recursive && survey.startsWith(`${name}.`)))
      ?.selected ?? !rules[0]?.selected;
}

/** All the `station` commands for a station add up. A later one replaces its comment, and takes no flag away. */
function flaggedStations(project: Project): Continuation[] {
  const byStation = new Map<string, Project["notes"]>();
  for (const placed of project.notes) appendTo(byStation, placed.station.full, placed);
  return [...byStation.values()].flatMap((all): Continuation[] => {
    const flagging = all.filter(({ note }) => note.flags.has("continuation"));
    // Each lead that was done here keeps its own record, beside one that is open again.
    return byRecord(flagging, ({ note }) => note).flatMap((own): Continuation[] => {
      const [first, ...others] = own;
      const mine = new Set(own);
      const said = all.filter((each) => mine.has(each) || !each.note.flags.has("continuation"));
      const found = project.find(first.station);
      return [
        {
          notes: [first.note, ...others.map(({ note }) => note)],
          scope: first.scope,
          station: found ?? first.station,
          known: found !== null,
          comment: said.findLast(({ note }) => note.comment !== "")?.note.comment ?? "",
          explored: said.at(-1)?.note.explored ?? null,
          attributes: said.flatMap(({ note }) => note.attributes),
          flags: new Set(said.flatMap(({ note }) => [...note.flags])),
        },
      ];
    });
  });
}

/** As Therion lists them: the points, then the stations. */
export function continuationsOf(project: Project, select: boolean): Continuation[] {
  const points = project.points.map(({ note, scope, scrap, station }): Continuation => {
    const found = station && project.find(station);
    const { comment, explored, attributes } = note;
    return {
      notes: [note],
      scope,
      station: found ?? station,
      known: found !== null,
      comment,
      explored,
      attributes,
      flags: new Set(),
      drawn: { scrap, point: note },
    };
  });
  const all = points.concat(flaggedStations(project));
  if (!select) return all;
  const selected = selector(project);
  return all.filter(({ drawn, scope, station }) => selected(drawn ? scope : (station?.survey ?? scope)));
}
