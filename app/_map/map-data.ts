import type { Position, Whereabouts } from "@/lib/model/geometry/geometry";
import type { Planned } from "@/lib/model/qm/plans";
import type { Status } from "@/lib/model/qm/qm";
import type { QmRef } from "../_events/action";

/** What a page knows about its map before any of it is fetched. */
export interface MapSource {
  /** Null for the whole area. */
  cave: string | null;
  /** Of the geometry. */
  version: string;
  /** Changes whenever the leads may have. */
  revision: string;
  /** What a narrow screen shows first. */
  opensOn: "list" | "map";
}

export interface MapLead extends QmRef {
  status: Status;
  planned?: Planned[];
  position: Position;
  /** Its place in the whole list, from 0. */
  index: number;
}

export interface MapLeads {
  /** Those without a position too. */
  total: number;
  leads: MapLead[];
}

export interface LeadWay {
  id: string;
  whereabouts: Whereabouts | null;
  /** The route from the entrance, packed. */
  lines: number[][];
}

export interface StationWay extends Pick<LeadWay, "lines"> {
  station: string;
  position: Position;
}

export interface PassageLegs {
  survey: string;
  /** Packed, a line for each leg. */
  lines: number[][];
}

/** The parameters that name a plan: its cave, which is empty for the whole area, and the geometry's version. */
export type PlanQuery = { of: string; v: string };
