import { joinNames } from "../../model/survey/names";
import type { ProjectTies, Ties } from "../interface/ties";
import type { Placement } from "./place";

function* inFull(placements: Placement[], kind: "equates" | "joins"): Generator<string[]> {
  for (const { parsed, prefix } of placements)
    for (const stations of parsed[kind]) yield stations.map((station) => joinNames(prefix, station));
}

function* byProject(placements: Placement[]): Generator<ProjectTies> {
  for (const placement of placements) {
    const { top, parsed, prefix } = placement;
    yield {
      top,
      joins: [...inFull([placement], "equates"), ...inFull([placement], "joins")],
      surfaceStations: parsed.parts.flatMap(({ path, surfaceStations }) =>
        surfaceStations.map((station) => joinNames(joinNames(prefix, path), station)),
      ),
    };
  }
}

export function tiesOf(placements: Placement[]): Ties {
  return {
    equates: inFull(placements, "equates"),
    legs: inFull(placements, "joins"),
    byProject: () => byProject(placements),
  };
}
